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


def blank_disc() -> bytes:
    """A disc in the data format."""
    image = b"MV - CPCEMU Disk-File\r\nDisk-Info\r\n".ljust(0x30, b"\0") + struct.pack("<BBH", 40, 1, 0x1300)
    image = image.ljust(256, b"\0")
    for track in range(40):
        header = b"Track-Info\r\n".ljust(16, b"\0") + bytes([track, 0, 0, 0, 2, 9, 0x4E, 0xE5])
        header += b"".join(bytes([track, 0, 0xC1 + sector, 2, 0, 0, 0, 0]) for sector in range(9))
        image += header.ljust(256, b"\0") + b"\xe5" * (9 * 512)
    return image


def zipped(name: str, content: bytes) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as writer:
        writer.writestr("readme.txt", "Have fun.")
        writer.writestr(name, content)
    return archive.getvalue()
