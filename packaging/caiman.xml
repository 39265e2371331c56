<?xml version="1.0" encoding="UTF-8"?>
<!-- Other machines use these endings too, so the signature decides. HFE is in the shared database already. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cpc-disc">
    <comment>Amstrad CPC disc</comment>
    <icon name="caiman"/>
    <magic priority="60">
      <match type="string" offset="0" value="MV - CPC"/>
      <match type="string" offset="0" value="EXTENDED CPC DSK"/>
    </magic>
    <glob pattern="*.dsk"/>
    <glob pattern="*.edsk"/>
  </mime-type>
  <mime-type type="application/x-cpc-tape">
    <comment>Amstrad CPC tape</comment>
    <icon name="caiman"/>
    <!-- Low, since the Spectrum's TZX files start in the same way. -->
    <magic priority="30">
      <match type="string" offset="0" value="ZXTape!\x1a"/>
    </magic>
    <glob pattern="*.cdt"/>
  </mime-type>
  <mime-type type="application/x-cpc-snapshot">
    <comment>Amstrad CPC snapshot</comment>
    <icon name="caiman"/>
    <magic priority="60">
      <match type="string" offset="0" value="MV - SNA"/>
    </magic>
    <glob pattern="*.sna"/>
  </mime-type>
  <mime-type type="application/x-caiman-state">
    <comment>Caiman save state</comment>
    <icon name="caiman"/>
    <magic priority="60">
      <match type="string" offset="0" value="Caiman state\x1a"/>
    </magic>
    <glob pattern="*.cpcstate"/>
  </mime-type>
  <mime-type type="application/x-ipf-floppy-image">
    <comment>IPF disc image</comment>
    <magic priority="50">
      <match type="string" offset="0" value="CAPS\x00\x00\x00\x0c"/>
    </magic>
    <glob pattern="*.ipf"/>
  </mime-type>
  <mime-type type="application/x-csw-tape">
    <comment>CSW tape image</comment>
    <magic priority="50">
      <match type="string" offset="0" value="Compressed Square Wave\x1a"/>
    </magic>
    <glob pattern="*.csw"/>
  </mime-type>
</mime-info>
