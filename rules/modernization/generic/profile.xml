<?xml version="1.0" encoding="UTF-8"?>
<!-- For any language. It knows only the letters of old prints, and learns all else from training. -->
<profile version="1" title="Any language (needs training)" old="und-x-old" modern="und">
  <set name="case" title="old letter forms" precision="0.95" paired="0.95">
    <overwrite side="old" from="ſ" to="s"/>
    <overwrite side="old" from="ꝛ" to="r"/>
  </set>
  <set name="accents" title="other accents or doubled letters" precision="0.6" paired="0.9">
    <overwrite from="\p{M}" to=""/>
    <overwrite from="[à-åāăąȧ]" to="a"/>
    <overwrite from="[è-ëēĕėęěẽ]" to="e"/>
    <overwrite from="[ì-ïĩīį]" to="i"/>
    <overwrite from="[ò-öōőȯ]" to="o"/>
    <overwrite from="[ù-üũūůű]" to="u"/>
    <overwrite from="[ýÿȳẏ]" to="y"/>
    <overwrite from="(.)\1+" to="$1"/>
  </set>
  <set name="spelling" title="letters that scribes interchange" precision="0.3" paired="0.6">
    <overwrite from="[jy]" to="i"/>
    <overwrite from="[vw]" to="u"/>
  </set>
</profile>
