<?xml version="1.0" encoding="UTF-8"?>
<!-- Every element of the first release's format. Never change this file. -->
<profile version="1" title="Early Modern English" old="en-x-early" modern="en" nouns="small" adjective-endings="">
  <dictionary file="forms.tsv" title="old forms" replaces="spellings"/>
  <set name="case" title="old letters" precision="0.95" capitals="drop">
    <overwrite side="old" from="ſ" to="s"/>
  </set>
  <set name="letters" precision="0.9" paired="0.9">
    <overwrite from="v" to="u"/>
    <group side="old" if="cke$">
      <populate from="cke$" to="c"/>
      <otherwise><populate if="e$" from="(.)\1e$" to="$1"/></otherwise>
    </group>
  </set>
  <splits><populate from="^t(?=is$)" to="it "/></splits>
  <respelling><overwrite from="^v(?=[^aeiou])" to="u"/></respelling>
  <class name="pronoun">he it</class>
</profile>
