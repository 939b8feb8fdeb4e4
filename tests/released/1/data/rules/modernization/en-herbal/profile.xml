<profile version="1" title="Herbals" old="en-x-herbal" modern="en" word-list="en">
  <dictionary file="plants.tsv" title="plant names"/>
  <set name="letters" title="old letters" precision="0.9">
    <overwrite side="old" from="þ" to="th"/>
  </set>
</profile>
