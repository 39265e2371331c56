"""Small files for the window to open."""

import io
import struct
import zipfile


def red_snapshot() -> bytes:
    """A version 1 snapshot of a machine that loops in RAM, with every colour bright red."""
    header = bytearray(256)
    header[0:8], header[0x10] = b"MV - SNA", 1
    header[0x2F:0x40] = bytes([0x0C] * 17)
    header[0x40] = 0x8D
    header[0x43:0x51] = bytes([63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0])
    header[0x59], header[0x6B] = 0x82, 64
    return bytes(header) + b"\x18\xfe".ljust(0x10000, b"\0")


def blank_disc(mark: bytes = b"\xe5") -> bytes:
    """A disc in the data format, whose last track is filled with the byte `mark`."""
    image = b"MV - CPCEMU Disk-File\r\nDisk-Info\r\n".ljust(0x30, b"\0") + struct.pack("<BBH", 40, 1, 0x1300)
    image = image.ljust(256, b"\0")
    for track in range(40):
        header = b"Track-Info\r\n".ljust(16, b"\0") + bytes([track, 0, 0, 0, 2, 9, 0x4E, 0xE5])
        header += b"".join(bytes([track, 0, 0xC1 + sector, 2, 0, 0, 0, 0]) for sector in range(9))
        image += header.ljust(256, b"\0") + (mark if track == 39 else b"\xe5") * (9 * 512)
    return image


def disc_of(programs: dict[str, str]) -> bytes:
    """A data disc with one or two BASIC programs, as text of up to 128 bytes."""
    image = bytearray(blank_disc())
    for index, (name, text) in enumerate(programs.items()):
        entry, block = 512 + 32 * index, 2 + index
        image[entry : entry + 32] = (f"\0{name:8}BAS".encode() + bytes([0, 0, 0, 1, block])).ljust(32, b"\0")
        image[512 + 1024 * block : 640 + 1024 * block] = text.encode().ljust(128, b"\x1a")
    return bytes(image)


def tape_of_tones(seconds: int) -> bytes:
    """A CDT with a thousand pulses in each second."""
    return b"ZXTape!\x1a\x01\x14" + struct.pack("<BHH", 0x12, 3500, 1000) * seconds


def zipped(files: dict[str, bytes]) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        writer.writestr("readme.txt", "Have fun.")
        for name, content in files.items():
            writer.writestr(name, content)
    return archive.getvalue()
