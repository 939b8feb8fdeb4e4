<profile version="1">
  <set name="case">
    <overwrite side="old" from="ƿ" to="w"/>
  </set>
</profile>
