<?xml version="1.0" encoding="UTF-8"?>
<!-- The format is described in docs/modernizer.md. Each set goes on from where the one before it stopped,
     so later rules see simplified forms: after "consonants" there is no c, d, v, x or z left. -->
<profile version="1" title="Middle and Early Modern Dutch" old="nl-x-middle" modern="nl" word-list="nl">
  <dictionary file="dictionary.tsv" title="dictionary of old forms"/>
  <dictionary file="obsolete.tsv" title="today's word for an obsolete one" replaces="words"/>

  <set name="case" title="old letter forms" precision="0.95" paired="0.95">
    <group side="old" if="[^a-z ]">
      <overwrite from="ſ" to="s"/>
      <overwrite from="ꝛ" to="r"/>
      <overwrite from="[ĳÿ]" to="ij"/>
      <overwrite from="’" to="'"/>
      <overwrite from="⁊" to="ende"/>
      <overwrite from="ꝰ" to="us"/>
      <overwrite from="[āã]" to="an"/>
      <overwrite from="[ēẽ]" to="en"/>
      <overwrite from="[īĩ]" to="in"/>
      <overwrite from="[ōõ]" to="on"/>
      <overwrite from="[ūũ]" to="un"/>
      <overwrite from="^e(ñ|n[~&#x304;])$" to="ende"/>
      <overwrite from="(?&lt;=[aeiouy])~" to="n"/>
      <overwrite from="[àáâ]" to="a"/>
      <overwrite from="ê" to="e"/>
      <overwrite from="[òóô]" to="o"/>
      <overwrite from="[ùúû]" to="u"/>
      <overwrite from="[\p{M}\p{Co}~°]" to=""/>
    </group>
  </set>

  <set name="consonants" title="consonant rules" precision="0.6" paired="0.9">
    <group side="old">
      <overwrite from="[ '-]" to=""/>
      <overwrite from="(?&lt;![aeiou])[wv]+(?=t)" to="uit"/>
      <populate from="(?&lt;=^s|^ge?s|^[bv]er?s|ss|is)c(?!h)" to="ch"/>
      <populate from="^c(?=[ei])" to="k"/>
      <populate from="(?&lt;=...)t?(?:[gk]h?e|ie)n?(?=s?$)" to="tje"/>
      <overwrite from="v(?![aeiouylr])" to="u"/>
      <populate from="(?&lt;=[aeioulr]|^)u(?=[aeio])" to="v"/>
      <populate from="^i(?=[aeou])" to="j"/>
      <populate from="s?sch(?=e?[nr]?$|ap|op)" to="s"/>
      <populate from="mp(?=t|$)" to="m"/>
      <overwrite from="ngh?[ck]+(?=t?$)" to="nk"/>
    </group>
    <overwrite from="[cg]h" to="g"/>
    <overwrite from="c(?=[eiy])|z" to="s"/>
    <overwrite from="qu" to="kw"/>
    <overwrite from="c" to="k"/>
    <overwrite from="x" to="ks"/>
    <overwrite from="th|d" to="t"/>
    <overwrite from="ph|v" to="f"/>
    <overwrite from="b$" to="p"/>
    <overwrite from="([^aeiou])\1+" to="$1"/>
  </set>

  <set name="pronunciation" title="pronunciation rules" precision="0.5" paired="0.8">
    <group side="old">
      <populate from="(?&lt;=[^aeou])y(?!e)|(?&lt;=i)[ck]+(?=e?$)" to="ie"/>
      <populate from="nk(?=t?$)" to="ng"/>
      <populate from="o[ei]" to="o"/>
      <populate from="ou(?!w)|ue" to="oe"/>
      <populate from="ue" to="eu"/>
      <populate from="ae" to="e"/>
      <populate from="u[iy](?=r)" to="u"/>
      <overwrite from="a[eiy](?![iy])" to="a"/>
    </group>
    <overwrite from="ij|[yï]" to="i"/>
    <overwrite from="[ëéè]" to="e"/>
    <overwrite from="(.)\1+" to="$1"/>
    <group side="old">
      <populate from="ue?(?&lt;![aeo]u)(?![iw])" to="ui"/>
      <populate from="(?&lt;=[ao]u|eu)(?!w)" to="w"/>
      <populate from="(?&lt;![eu])i(?!e)|e(?=[lmn][^aeiou])" to="ie"/>
      <populate from="ie|ei|e(?=[lmn][^aeiou])" to="i"/>
      <populate from="ei|a(?=r)|(?&lt;![eu])i(?![e])" to="e"/>
      <populate from="e(?=r[^aeiou])" to="a"/>
      <populate from="o(?![eu])" to="u"/>
      <populate from="o(?![eu])" to="oe"/>
      <populate from="o(?![eu])" to="eu"/>
      <populate from="eu|(?&lt;![aeo])u(?!i)" to="o"/>
      <populate from="[ao]l(?=t)" to="ou"/>
    </group>
  </set>

  <set name="stemming" title="rules for endings and prefixes" precision="0.4" paired="0.7">
    <group side="old">
      <populate from="(?&lt;=[aeiou].*)e(?=t?$|lik|s$)" to=""/>
      <populate from="(?&lt;=..e)n$|(?&lt;=...)[es]n?$" to=""/>
      <populate from="(?&lt;=[^aeiou])(?=lik|$)" to="e"/>
      <populate from="(?&lt;=..e)$" to="n"/>
      <populate from="(?&lt;=...)i$" to="ie"/>
      <populate from="(?&lt;=..e)n$" to="s"/>
      <populate from="(?&lt;=en)t(?=lik|heit)" to=""/>
    </group>
  </set>

  <set name="spelling" title="loose spelling rules" precision="0.3" paired="0.6">
    <overwrite from="(?&lt;=[aeiou].*[^aeiou])e|h" to=""/>
    <overwrite from="[ei]+" to="e"/>
    <overwrite from="o[eu]|u" to="o"/>
    <overwrite from="(.)\1+" to="$1"/>
  </set>

  <splits>
    <overwrite from="^d'" to="de "/>
    <populate from="^(van|in|aen|op|met|by|bij|uyt|tot|om|over|voor)(de[nr]?|het|een)$" to="$1 $2"/>
    <populate from="^(.{2,}[ts])t?u$" to="$1 u"/>
    <populate from="^(.{3,})(ic|ick)$" to="$1 $2"/>
    <populate from="^te(?=.{3,}ene?$)" to="te "/>
    <!-- Forms too rare for the word list. What stands in braces is kept as it is. -->
    <populate from="(?&lt;=....)(?:heyt|heit|heyd|heidt)$" to="{heid}"/>
    <populate from="(?&lt;=....)e?l(?:ij|y|i)c?k?$" to="{lijk}"/>
    <populate from="(?&lt;=....)(de|e)$" to="{$1}"/>
    <populate from="^gh?e(?=.....)" to="{ge}"/>
    <populate from="^(on|be)(?=.....)" to="{$1}"/>
  </splits>

  <respelling>
    <overwrite from="ae" to="aa"/>
    <overwrite from="(aa|ee|oo)(?=[^aeiouy][aeiou])" to="$1·"/>
    <overwrite from=".·" to=""/>
    <overwrite from="(?&lt;=[aeou])(?:y|ij)" to="i"/>
    <overwrite from="(?&lt;=..[^aeiou])(?:y|i|ij)(?:ch|gh)(?=e?n?$|he)" to="ig"/>
    <overwrite from="y(?=e|n[gc])" to="i"/>
    <overwrite from="y" to="ij"/>
    <overwrite from="(?&lt;![aeiou])w(?=t)" to="uit"/>
    <overwrite from="(?&lt;=[^i])sch(?=e?$)" to="s"/>
    <overwrite from="c?kx|cx" to="ks"/>
    <overwrite from="ck|c$" to="k"/>
    <overwrite from="gh(?!eid)" to="g"/>
    <overwrite from="^qu" to="kw"/>
    <overwrite from="ff$" to="f"/>
    <overwrite from="(?&lt;=ing)e$" to=""/>
    <overwrite from="heit$" to="heid"/>
    <overwrite from="(?&lt;=^ge.{3,}eer)t$|(?&lt;=n)dt$" to="d"/>
  </respelling>

  <class name="article">de den der des het een</class>
  <class name="pointer">die dat deze dit</class>
  <class name="possessive">mijn zijn haar uw ons onze hun</class>
  <class name="subject">ik gij jij hij zij ze wij we men</class>
  <class name="object">mij u hem hen zich</class>
  <class name="preposition">aan bij door in met na naar om op over te tegen tot uit van voor</class>
  <class name="conjunction">en ende of maar doch want noch als toen omdat</class>
  <class name="auxiliary">is was waren heeft had hadden hebben zal zou zouden kan kon wil wilde wordt werd</class>
  <class name="adverb">niet nog ook zo zeer wel daar er hier nu dan al</class>
</profile>
