<?xml version="1.0" encoding="UTF-8"?>
<!-- The format is described in docs/modernizer.md. Each set goes on from where the one before it stopped,
     so later rules see simplified forms: after "consonants" there is no d, p, v, w or y left. -->
<profile version="1" title="Early New High German" old="de-x-enhg" modern="de" word-list="de"
         nouns="capital" adjective-endings="e en em er es">
  <dictionary file="dictionary.tsv" title="dictionary of old forms"/>
  <dictionary file="fencing.tsv" title="fencing dictionary"/>
  <dictionary file="obsolete.tsv" title="today's word for an obsolete one" replaces="words"/>

  <set name="case" title="old letter forms" precision="0.95" paired="0.95">
    <group side="old" if="[^a-zäöüß ]">
      <overwrite from="ſ[zʒ]" to="ß"/>
      <overwrite from="[ſˢ&#x1DE4;]" to="s"/>
      <overwrite from="ꝛ|&#x36C;" to="r"/>
      <overwrite from="[ʒꝫ]" to="z"/>
      <overwrite from="ı" to="i"/>
      <overwrite from="a&#x364;|æ" to="ä"/>
      <overwrite from="o&#x364;|[œøő]" to="ö"/>
      <overwrite from="[uv][&#x364;&#x365;&#x308;]|[űǖ]" to="ü"/>
      <overwrite from="o[&#x367;&#x36E;]" to="ou"/>
      <overwrite from="ů|[uvw][&#x366;&#x30A;°]|ẘ|[ùúûŭ]" to="u"/>
      <overwrite from="[ÿẏýŷ]" to="y"/>
      <overwrite from="[ẅẇŵ]" to="w"/>
      <overwrite from="[àáâȧå]" to="a"/>
      <overwrite from="[èéêëėę]" to="e"/>
      <overwrite from="[ìíîï]" to="i"/>
      <overwrite from="[òóôȯ]" to="o"/>
      <!-- Abbreviations. Every nasal stroke becomes a tilde, which the next set spells out. -->
      <overwrite from="ꝰ|(?&lt;=.)ꝯ" to="us"/>
      <overwrite from="ꝯ" to="con"/>
      <overwrite from="ꝑ" to="per"/>
      <overwrite from="ꝝ" to="rum"/>
      <overwrite from="⁊" to="und"/>
      <overwrite from="ð" to="der"/>
      <overwrite from="(?&lt;=[aeiou])[&#x35B;&#x309;&#x357;&#x1DD1;]" to="r"/>
      <overwrite from="[&#x35B;&#x309;&#x357;&#x1DD1;]" to="er"/>
      <overwrite from="(?&lt;=[bgpt])&#x363;" to="ra"/>
      <overwrite from="(?&lt;=[bgpt])&#x365;" to="ri"/>
      <overwrite from="[āã]" to="a~"/>
      <overwrite from="[ēẽ]" to="e~"/>
      <overwrite from="[īĩ]" to="i~"/>
      <overwrite from="[ōõ]" to="o~"/>
      <overwrite from="[ūũ]" to="u~"/>
      <overwrite from="[ȳỹ]" to="y~"/>
      <overwrite from="ñ" to="n~"/>
      <overwrite from="ḡ" to="g~"/>
      <overwrite from="[&#x303;-&#x305;]" to="~"/>
      <overwrite from="[\p{M}\p{Co}°]" to=""/>
    </group>
  </set>

  <set name="consonants" title="consonant rules" precision="0.6" paired="0.9">
    <group side="old">
      <overwrite from="[ '’.-]" to=""/>
      <overwrite from="^[ij]h(?=[eo])" to="j"/>
      <group if="~">
        <populate from="(?&lt;=[aeiouy])~" to="m"/>
        <populate from="(?&lt;=[^aeiouy])n~" to="en"/>
        <populate from="(?&lt;=[^aeiouy])~" to="en"/>
        <overwrite from="(?&lt;=[aeiouyv])~" to="n"/>
        <overwrite from="~" to=""/>
      </group>
      <!-- u and v were one letter. -->
      <populate from="^v(?=[lr])" to="u"/>
      <populate from="(?&lt;=w)[uü]" to="i"/>
      <overwrite from="v(?![aeiouäöüylrj])|(?&lt;=[bdghkmpwz])v(?=[lr])" to="u"/>
      <populate from="(?&lt;=[aeioulrn]|^)u(?=[aeio])" to="f"/>
      <populate from="(?&lt;=[aeiouy])z(?![aiou])" to="s"/>
      <populate from="(?&lt;=m)[bp](?![lr])" to=""/>
      <populate from="^ch|(?&lt;=[lnr])ch|(?&lt;=^[gv]e|^be|^[ve]er)ch" to="k"/>
      <populate from="^c(?=[eiy])" to="z"/>
      <populate from="ph|(?&lt;=[lmr])pf" to="f"/>
      <overwrite from="^sc(?!h)|sh(?=[aeiour])(?&lt;=^sh)|ssch" to="sch"/>
      <overwrite from="gh(?![aeiou])|gk$|gck" to="g"/>
    </group>
    <overwrite from="sch(?=[lmnw])" to="s"/>
    <overwrite from="ß|sz" to="s"/>
    <overwrite from="[ct]+z|zc(?!h)" to="z"/>
    <overwrite from="c?kh|c(?!h)|q" to="k"/>
    <overwrite from="x" to="chs"/>
    <overwrite from="th|d" to="t"/>
    <overwrite from="p+[hf]" to="bf"/>
    <overwrite from="p" to="b"/>
    <overwrite from="v" to="f"/>
    <overwrite from="w" to="u"/>
    <overwrite from="[yj]" to="i"/>
    <overwrite from="(.)\1+" to="$1"/>
  </set>

  <set name="pronunciation" title="pronunciation rules" precision="0.5" paired="0.8">
    <group side="old">
      <populate from="(?&lt;=[aeiouäöü])ch" to="h"/>
      <populate from="(?&lt;=[aeiouäöü])h(?![aiou])" to="ch"/>
      <populate from="(?&lt;=[aeiou])ch(?=t?$)" to="g"/>
      <populate from="(?&lt;=[uüoöa])e|(?&lt;=u)o|(?&lt;=[ao])i" to=""/>
      <overwrite from="ou|öu" to="au"/>
    </group>
    <overwrite from="(?&lt;=[aeiouäöür])h" to=""/>
    <overwrite from="k" to="g"/>
    <overwrite from="ä|a(?=i)" to="e"/>
    <overwrite from="ö" to="o"/>
    <overwrite from="ü" to="u"/>
    <overwrite from="ie" to="i"/>
    <overwrite from="(.)\1+" to="$1"/>
    <group side="old">
      <!-- The long vowels that became diphthongs. -->
      <populate from="(?&lt;!e)i" to="ei"/>
      <populate from="(?&lt;![aeo])u(?![aio])" to="au"/>
      <populate from="iu|(?&lt;![aeio])u(?![aio])|ei|au" to="eu"/>
      <!-- Rounding, unrounding and the vowels of the dialects. -->
      <populate from="(?&lt;![a])u(?![aeio])" to="i"/>
      <populate from="(?&lt;!e)i|o" to="u"/>
      <populate from="(?&lt;![ae])u(?=[nmrlg])|a(?!u)|(?&lt;=^[^aeiou]*(?:ge|be|fer)?[^aeiou]*)e(?![iu])" to="o"/>
      <populate from="o|e(?=u)" to="a"/>
    </group>
  </set>

  <set name="stemming" title="rules for endings and prefixes" precision="0.4" paired="0.7">
    <group side="old">
      <populate from="(?&lt;=[aeiou].*[^aeiou]|^[gb])e(?![iu])" to=""/>
      <populate from="(?&lt;=[^e])$" to="e"/>
      <populate from="(?&lt;=[^aeiou])(?=[nmrlst]$)|(?&lt;=^[gb])(?=[^aeiou])" to="e"/>
      <populate from="(?&lt;=..e)n$|(?&lt;=..en)t$" to=""/>
      <populate from="(?&lt;=[aeiou].*[^aeiou])i(?=[nrstl]t?$)" to="e"/>
      <populate from="^f[ou]r(?=...)" to="fer"/>
      <populate from="^ze(?=...)" to="zu"/>
      <populate from="^z[ue](?=....)" to="zer"/>
      <populate from="^ent?(?=bf|f)" to="em"/>
      <populate from="(?&lt;=...)le$" to="lein"/>
      <populate from="(?&lt;=^t[aeo])r(?=[^aeiou])" to=""/>
      <populate from="nus(?=e?n?$)" to="nis"/>
      <populate from="(?&lt;=..)e?(?:ch|g)t(?=ig)" to=""/>
      <populate from="(?&lt;=..)[ie]gliche?n?$" to="ig"/>
    </group>
  </set>

  <set name="spelling" title="loose spelling rules" precision="0.3" paired="0.6">
    <overwrite from="(?&lt;=[^aeiou])e(?=[lnrmst]*$)|(?&lt;=^g)e" to=""/>
    <overwrite from="s?ch|z" to="s"/>
    <overwrite from="[eai]+" to="e"/>
    <overwrite from="(.)\1+" to="$1"/>
  </set>

  <splits>
    <populate from="(?&lt;=..s)t+[uüw]$" to="t du"/>
    <populate from="^(z[uwe]|cz[uw])(?=.{3,}en+$)" to="zu "/>
    <populate from="^(de[mnrs]|die|das|und|vnd|so|ein|mit|ist|sich)(?=.{4})" to="$1 "/>
    <populate from="^(man|ich|er|wir|sie|du|wer|ist|wil+|sol+)s$" to="$1 es"/>
    <!-- Forms too rare for the word list. What stands in braces is kept as it is. -->
    <populate from="(?&lt;=...)(?:l[iy]n+|le[iy]n+|le)$" to="{lein}"/>
    <populate from="(?&lt;=....)(e[nmrs]?)$" to="{$1}"/>
    <populate from="(?&lt;=....)enn$" to="{en}"/>
    <populate from="(?&lt;=....)stenn?$" to="{sten}"/>
    <populate from="(?&lt;=....)([ie]?g?lich|est|ung)$" to="{$1}"/>
    <populate from="^[uv]n+(?=....)" to="{un}"/>
    <populate from="^(ge|be|er|an|ab|zu)(?=.....)" to="{$1}"/>
  </splits>

  <!-- For words that no list knows, such as names: only what is safe without looking them up. -->
  <respelling>
    <overwrite from="(?&lt;=[aeiouyv])~" to="n"/>
    <overwrite from="~" to=""/>
    <overwrite from="v(?![aeiouäöüylr])|(?&lt;=[aeä])u?w(?![aeiouäöüy])|(?&lt;=a)u?w|(?&lt;=^z)w$" to="u"/>
    <overwrite from="^[ij]h(?=[eo])" to="j"/>
    <overwrite from="^j(?![aeiouäöü])|(?&lt;=[ae])j|(?&lt;=.)y|^y(?![aeiou])" to="i"/>
    <overwrite from="ai" to="ei"/>
    <overwrite from="eü" to="eu"/>
    <overwrite from="^s(?=[lmnw])" to="sch"/>
    <overwrite from="(?&lt;=[lnr]|ei|[ae]u|^)[ct]+z" to="z"/>
    <overwrite from="cz" to="tz"/>
    <overwrite from="(?&lt;=[lnr]|ei|[ae]u)c?kh?|^kh|^c(?=[lr])" to="k"/>
    <overwrite from="(?&lt;=[lnrp]|ei|[ae]u)ff|ff(?=t)" to="f"/>
    <overwrite from="(?&lt;=[^aeiouäöü]|ei|[ae]u|ie)tt|^th(?=[aruü])|(?&lt;=[aeiou].+e)tt$" to="t"/>
    <overwrite from="(?&lt;=[ln])dt$" to="d"/>
    <overwrite from="nn(?=[dgkcz])|(?&lt;=[aeiouäöü].*[^aeiouäöü]e|[lr]|ei)nn$" to="n"/>
    <overwrite from="(?&lt;=[aeiouäöü].*[^aeiouäöü]e|ei)ll$" to="l"/>
    <overwrite from="(?&lt;=u)mb(?![aeiou])" to="m"/>
    <overwrite from="(?&lt;=[^aeiouäöü])(?:ß|sz)" to="s"/>
    <overwrite from="(?&lt;=...)ir(?=e?[nt]?$|te)" to="ier"/>
    <overwrite from="(?&lt;=..[^aeiou])lin$" to="lein"/>
  </respelling>

  <!-- Modern function words. A word's first class describes it to its neighbours. -->
  <class name="article">der die das dem den des ein eine einem einen einer eines</class>
  <class name="possessive">
    mein meine meinem meinen meiner meines dein deine deinem deinen deiner deines
    sein seine seinem seinen seiner seines ihre ihrem ihren ihrer ihres
    unser unsere unserem unseren unserer unseres euer eure eurem euren eurer eures
  </class>
  <class name="subject">ich du er sie es wir man</class>
  <class name="object">mich mir dich dir ihn ihm ihr ihnen uns euch sich</class>
  <class name="contraction">am ans aufs beim im ins vom zum zur</class>
  <class name="preposition">
    an auf aus außer bei bis durch für gegen hinter in mit nach neben ohne samt über um unter von vor
    wider zu zwischen
  </class>
  <class name="conjunction">und oder aber sondern denn doch</class>
  <class name="subjunction">dass wenn wann ob weil als wie da wo was wer indem damit ehe</class>
  <class name="auxiliary">
    ist sind sei seien war waren wäre bin bist hat hast habe hab haben hatte hätte wird wirst werde werden
    ward wurde würde soll sollst sollt sollte sollen will willst wollt wollte wollen kann kannst mag magst
    muss musst
  </class>
  <class name="adverb">
    so also auch dann nun nur noch nicht nichts wieder wohl sehr gar hier hin her ab je ja schon bald oft
    oben unten innen außen vorn hinten indes danach darum dazu davon daran darauf darin daraus mehr viel
    selbst selber etwas gleich item zwei drei vier fünf
  </class>
  <!-- A word that may be a noun is one after these. -->
  <class name="determiner">
    der die das dem den des ein eine einem einen einer eines kein keine keinem keinen keiner keines
    mein meine meinem meinen meiner meines dein deine deinem deinen deiner deines
    sein seine seinem seinen seiner seines ihre ihrem ihren ihrer ihres unser unsere unserem unseren
    dieser diese dieses diesem diesen jeder jede jedes jedem jeden alle allen aller alles allem
    solche solchem solchen solcher solches welche welchem welchen welcher welches beide beiden
    zwei drei vier fünf am ans aufs beim im ins vom zum zur
  </class>
  <class name="governor">mit von in ohne für gegen zwischen</class>
  <!-- These keep the scribe's capital, which is often all that marks a new sentence. -->
  <class name="opener">so item wenn wann nun hier oder und das wie</class>
  <!-- These join the next word where the two make a term of the vocabulary. -->
  <class name="prefix">
    ab an auf aus be durch ein ent ge hinter mittel nach neben ober über um unter ver vor zer
    zorn krumm zwerch schiel scheitel wechsel schrank
  </class>
</profile>
