<?xml version='1.0' encoding='utf-8'?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>Euramis Desk</name>
    <message numerus="yes">
      <location filename="../../euramis_desk/align/batch.py"/>
      <source>Aligning {n} documents</source>
      <extracomment>For one: Aligning {n} document</extracomment>
      <translation>
        <numerusform>{n} Dokument wird aligniert</numerusform>
        <numerusform>{n} Dokumente werden aligniert</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/cutting.py"/>
      <source>Cutting the old text</source>
      <translation>Alter Text wird aufgeteilt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/pairing.py"/>
      <source>Looking for documents</source>
      <translation>Dokumente werden gesucht</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/realign.py"/>
      <source>realigning</source>
      <translation>Neu alignieren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/rows.py"/>
      <source>Making the rows</source>
      <translation>Zeilen werden erstellt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/scout.py"/>
      <source>Matching passages</source>
      <translation>Passagen werden abgeglichen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/sentences.py"/>
      <source>Reading the words</source>
      <translation>Wörter werden gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/sentences.py"/>
      <source>Comparing spellings</source>
      <translation>Schreibweisen werden verglichen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/align/sentences.py"/>
      <source>Aligning, round {number}</source>
      <translation>Alignment, Durchgang {number}</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/extras.py"/>
      <source>It cannot be added to this copy. The manual's page “Installing” says how to get another.</source>
      <translation>Dieser Kopie lässt er sich nicht hinzufügen. Die Seite „Installing“ des Handbuchs sagt, wie Sie eine andere bekommen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/extras.py"/>
      <source>To add it, run this in the Command Prompt, and start Euramis Desk again:</source>
      <translation>Um ihn hinzuzufügen, führen Sie dies in der Eingabeaufforderung aus und starten Sie Euramis Desk neu:</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/extras.py"/>
      <source>To add it, run this in a terminal, and start Euramis Desk again:</source>
      <translation>Um ihn hinzuzufügen, führen Sie dies in einem Terminal aus und starten Sie Euramis Desk neu:</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Trados Studio document</source>
      <translation>Trados-Studio-Dokument</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>memoQ document</source>
      <translation>memoQ-Dokument</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Trados Studio memory</source>
      <translation>Trados-Studio-TM</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Translator's Workbench text</source>
      <translation>Translator's-Workbench-Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Wordfast memory</source>
      <translation>Wordfast-TM</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Tab-separated text</source>
      <translation>Tabulatorgetrennter Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Excel workbook</source>
      <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>TBX termbase</source>
      <translation>TBX-Termbank</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Sentence links</source>
      <translation>Satzverknüpfungen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Euramis Desk project</source>
      <translation>Euramis-Desk-Projekt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Euramis Desk memory</source>
      <translation>Euramis-Desk-TM</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Plain text</source>
      <translation>Nur Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Word document</source>
      <translation>Word-Dokument</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>OpenDocument text</source>
      <translation>OpenDocument-Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Rich text</source>
      <translation>Rich Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/catalog.py"/>
      <source>Web page</source>
      <translation>Webseite</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/documents.py"/>
      <source>Finding the sentences of {name}</source>
      <translation>{name} wird segmentiert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/rewriting.py"/>
      <source>Writing the translation</source>
      <translation>Übersetzung wird geschrieben</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/source.py"/>
      <source>Reading {name}</source>
      <translation>{name} wird gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/formats/writing.py"/>
      <source>Writing {name}</source>
      <translation>{name} wird geschrieben</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/browsing.py"/>
      <source>Reading the memory</source>
      <translation>TM wird gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/concordance.py"/>
      <source>Searching</source>
      <translation>Suche läuft</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/concordance.py"/>
      <source>The search takes too long. Use fewer wildcards.</source>
      <translation>Die Suche dauert zu lange. Verwenden Sie weniger Platzhalter.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/folder.py"/>
      <source>Aligning reference documents</source>
      <translation>Referenzdokumente werden aligniert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/grams.py"/>
      <source>Indexing the memory</source>
      <translation>TM wird indiziert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/inventory.py"/>
      <source>Counting</source>
      <translation>Zählung läuft</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/lookup.py"/>
      <source>Looking up</source>
      <translation>Treffer werden gesucht</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/memory.py"/>
      <source>Importing {name}</source>
      <translation>{name} wird importiert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/memory.py"/>
      <source>Removing {name}</source>
      <translation>{name} wird entfernt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/memory.py"/>
      <source>A unit needs text in two languages.</source>
      <translation>Eine Einheit braucht Text in zwei Sprachen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/memory/salvage.py"/>
      <source>The file no longer tells whether any of {n} of them had been deleted or changed.</source>
      <extracomment>For one: The file no longer tells whether {n} of them had been deleted or changed.</extracomment>
      <translation>
        <numerusform>Die Datei verrät nicht mehr, ob {n} davon gelöscht oder geändert worden war.</numerusform>
        <numerusform>Die Datei verrät nicht mehr, ob welche von {n} davon gelöscht oder geändert worden waren.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/memory/salvage.py"/>
      <source>{n} units were rescued; how many there were is unknown.</source>
      <extracomment>For one: {n} unit was rescued; how many there were is unknown.</extracomment>
      <translation>
        <numerusform>{n} Einheit wurde gerettet; wie viele es waren, ist unbekannt.</numerusform>
        <numerusform>{n} Einheiten wurden gerettet; wie viele es waren, ist unbekannt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/memory/salvage.py"/>
      <source>All {n} units were rescued.</source>
      <extracomment>For one: Its {n} unit was rescued.</extracomment>
      <translation>
        <numerusform>Die {n} Einheit wurde gerettet.</numerusform>
        <numerusform>Alle {n} Einheiten wurden gerettet.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/salvage.py"/>
      <source>{rescued} of about {total} units were rescued.</source>
      <translation>{rescued} von etwa {total} Einheiten wurden gerettet.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/address.py"/>
      <source>{name} on {host}</source>
      <translation>{name} auf {host}</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/address.py"/>
      <source>The address of a shared memory looks like {example}</source>
      <translation>Die Adresse eines Team-TMs sieht so aus: {example}</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/copy.py"/>
      <source>the server has lacked it since the memory was restored from a backup or made anew</source>
      <translation>sie fehlt auf dem Server, seit das TM aus einer Sicherung wiederhergestellt oder neu angelegt wurde</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/keychain.py"/>
      <source>This computer has no keyring in which to keep the password.</source>
      <translation>Dieser Computer hat keinen Schlüsselbund, in dem sich das Passwort speichern ließe.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/keychain.py"/>
      <source>The keyring is locked or did not take the password.</source>
      <translation>Der Schlüsselbund ist gesperrt oder hat das Passwort nicht angenommen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/keychain.py"/>
      <source>The keyring is locked or faulty, and may still have the password.</source>
      <translation>Der Schlüsselbund ist gesperrt oder fehlerhaft und enthält das Passwort vielleicht noch.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/line.py"/>
      <source>Copying {name} from the server</source>
      <translation>{name} wird vom Server kopiert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/server/trouble.py"/>
      <source>Shared memories need a part of Euramis Desk that is not installed.</source>
      <translation>Team-TMs brauchen einen Teil von Euramis Desk, der nicht installiert ist.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>editing unit {number}</source>
      <translation>Einheit {number} bearbeiten</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>realigning the document “{document}”</source>
      <translation>Dokument „{document}“ neu alignieren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>deleting unit {number}</source>
      <translation>Einheit {number} löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>deleting the document “{document}”</source>
      <translation>Dokument „{document}“ löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>deleting several documents</source>
      <translation>Mehrere Dokumente löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>deleting units</source>
      <translation>Einheiten löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>removing the import “{origin}”</source>
      <translation>Import „{origin}“ entfernen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>replacing “{old}” with “{new}”</source>
      <translation>„{old}“ durch „{new}“ ersetzen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>mapping “{foreign}” to {key}</source>
      <translation>„{foreign}“ dem Attribut {key} zuordnen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>setting {key} to “{value}”</source>
      <translation>{key} auf „{value}“ festlegen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>harmonizing the values of {key}</source>
      <translation>Werte von {key} vereinheitlichen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/memory/steps.py"/>
      <source>deleting {n} units</source>
      <extracomment>For one: deleting {n} unit</extracomment>
      <translation>
        <numerusform>{n} Einheit löschen</numerusform>
        <numerusform>{n} Einheiten löschen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/memory/transfer.py"/>
      <source>Splitting</source>
      <translation>TM wird aufgeteilt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>sure</source>
      <translation>sicher</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>right at least 9 times in 10</source>
      <translation>in mindestens 9 von 10 Fällen richtig</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>likely</source>
      <translation>wahrscheinlich</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>right 7 to 9 times in 10</source>
      <translation>in 7 bis 9 von 10 Fällen richtig</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>doubtful</source>
      <translation>zweifelhaft</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>right 4 to 7 times in 10</source>
      <translation>in 4 bis 7 von 10 Fällen richtig</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>guess</source>
      <translation>geraten</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/bands.py"/>
      <source>right less than 4 times in 10</source>
      <translation>in weniger als 4 von 10 Fällen richtig</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>your correction</source>
      <translation>Ihre Korrektur</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>your correction for all places</source>
      <translation>Ihre Korrektur für alle Stellen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>your dictionary</source>
      <translation>Ihr Wörterbuch</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>your training</source>
      <translation>Ihr Training</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>a similar word in your training</source>
      <translation>ein ähnliches Wort aus Ihrem Training</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>letter patterns from your training</source>
      <translation>Buchstabenmuster aus Ihrem Training</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>already modern</source>
      <translation>bereits modern</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>written as two words</source>
      <translation>getrennt geschrieben</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>written as one word</source>
      <translation>zusammengeschrieben</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>put together from known parts</source>
      <translation>aus bekannten Teilen zusammengesetzt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>a similar modern word</source>
      <translation>ein ähnliches modernes Wort</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>unknown word</source>
      <translation>unbekanntes Wort</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/candidates.py"/>
      <source>like your correction of “{word}”</source>
      <translation>wie Ihre Korrektur von „{word}“</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/characters.py"/>
      <source>Learning letter patterns</source>
      <translation>Buchstabenmuster werden gelernt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/corrections.py"/>
      <source>correcting a word</source>
      <translation>Wort korrigieren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/corrections.py"/>
      <source>correcting a word in all places</source>
      <translation>Wort an allen Stellen korrigieren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/couples.py"/>
      <source>Pairing words</source>
      <translation>Wortpaare werden gebildet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/direction.py"/>
      <source>{path} has the modern text first, so its sides were swapped.</source>
      <translation>In {path} steht der moderne Text zuerst, daher wurden die Seiten getauscht.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/direction.py"/>
      <source>{path} may have the modern text first. If so, swap its sides and train again.</source>
      <translation>In {path} steht womöglich der moderne Text zuerst. Tauschen Sie in diesem Fall die Seiten und trainieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/edition.py"/>
      <source>Transcription</source>
      <translation>Transkription</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/edition.py"/>
      <source>Modern spelling</source>
      <translation>Moderne Schreibweise</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/engine.py"/>
      <source>Looking up words</source>
      <translation>Wörter werden nachgeschlagen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/engine.py"/>
      <source>Choosing words</source>
      <translation>Wörter werden gewählt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/export.py"/>
      <source>Modern text</source>
      <translation>Moderner Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/export.py"/>
      <source>Side-by-side web page</source>
      <translation>Zweispaltige Webseite</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/export.py"/>
      <source>Side-by-side Word document</source>
      <translation>Zweispaltiges Word-Dokument</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/export.py"/>
      <source>TEI with both spellings</source>
      <translation>TEI mit beiden Schreibweisen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/export.py"/>
      <source>Word pairs</source>
      <translation>Wortpaare</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/fitting.py"/>
      <source>Calibrating</source>
      <translation>Kalibrierung läuft</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/key_index.py"/>
      <source>Indexing the word list</source>
      <translation>Wortliste wird indiziert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/knowledge.py"/>
      <source>Reading the dictionaries</source>
      <translation>Wörterbücher werden gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/modernizer.py"/>
      <source>The model comes from another version of Euramis Desk. What it has learned is used, but training it again will make its precisions more accurate.</source>
      <translation>Das Modell stammt aus einer anderen Version von Euramis Desk. Das Gelernte wird verwendet, doch nach erneutem Training lässt sich die Genauigkeit besser schätzen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/pages.py"/>
      <source>Finding the words</source>
      <translation>Wörter werden ermittelt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/reruns.py"/>
      <source>Keeping your corrections</source>
      <translation>Ihre Korrekturen werden übernommen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/reruns.py"/>
      <source>modernizing again</source>
      <translation>Erneut modernisieren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/reruns.py"/>
      <source>editing the transcription</source>
      <translation>Transkription bearbeiten</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/training.py"/>
      <source>Reading contexts</source>
      <translation>Kontexte werden gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/word_list.py"/>
      <source>Loading the word list</source>
      <translation>Wortliste wird geladen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/modernize/word_sources.py"/>
      <source>Preparing the word list</source>
      <translation>Wortliste wird vorbereitet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/compounds.py"/>
      <source>Reading the translations</source>
      <translation>Übersetzungen werden gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/phrase_table.py"/>
      <source>Listing subsegments</source>
      <translation>Teilsegmente werden aufgelistet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/repeats.py"/>
      <source>Counting repeated terms</source>
      <translation>Wiederholte Termini werden gezählt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/salvage.py"/>
      <source>Others may be lost.</source>
      <translation>Weitere können verloren sein.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/salvage.py"/>
      <source>Some that had been deleted or changed may be back.</source>
      <translation>Einige, die gelöscht oder geändert worden waren, können wieder da sein.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/phrases/salvage.py"/>
      <source>{n} entries were rescued.</source>
      <extracomment>For one: {n} entry was rescued.</extracomment>
      <translation>
        <numerusform>{n} Eintrag wurde gerettet.</numerusform>
        <numerusform>{n} Einträge wurden gerettet.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/tables.py"/>
      <source>Aligning words</source>
      <translation>Wörter werden aligniert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/tables.py"/>
      <source>Indexing subsegments</source>
      <translation>Teilsegmente werden indiziert</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/tables.py"/>
      <source>Learning the target language</source>
      <translation>Zielsprache wird gelernt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/term_finder.py"/>
      <source>Reading the glossary</source>
      <translation>Glossar wird gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/term_links.py"/>
      <source>Pairing the words</source>
      <translation>Wortpaare werden gebildet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/term_pairs.py"/>
      <source>Choosing translations</source>
      <translation>Übersetzungen werden gewählt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/phrases/term_pairs.py"/>
      <source>Comparing word groups</source>
      <translation>Wortgruppen werden verglichen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/processes.py"/>
      <source>The work stopped early; the computer may be short of memory.</source>
      <translation>Der Vorgang wurde vorzeitig beendet; möglicherweise reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>typing</source>
      <translation>Eingabe</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>merging cells</source>
      <translation>Zellen verbinden</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>splitting a cell</source>
      <translation>Zelle aufteilen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>inserting a cell</source>
      <translation>Zelle einfügen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>deleting a cell</source>
      <translation>Zelle löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>swapping cells</source>
      <translation>Zellen tauschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>moving text up</source>
      <translation>Text nach oben verschieben</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/cell_edits.py"/>
      <source>moving text down</source>
      <translation>Text nach unten verschieben</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/comparison.py"/>
      <source>the text of {n} rows</source>
      <extracomment>For one: the text of {n} row</extracomment>
      <translation>
        <numerusform>Text von {n} Zeile</numerusform>
        <numerusform>Text von {n} Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/comparison.py"/>
      <source>the order of the rows</source>
      <translation>Reihenfolge der Zeilen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/comparison.py"/>
      <source>{n} confirmations</source>
      <extracomment>For one: {n} confirmation</extracomment>
      <translation>
        <numerusform>{n} Bestätigung</numerusform>
        <numerusform>{n} Bestätigungen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/comparison.py"/>
      <source>languages, attributes or corrections</source>
      <translation>Sprachen, Attribute oder Korrekturen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/comparison.py"/>
      <source>nothing in the text</source>
      <translation>nichts am Text</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/history.py"/>
      <source>before {edit}</source>
      <translation>vor „{edit}“</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/history.py"/>
      <source>on opening</source>
      <translation>beim Öffnen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/history.py"/>
      <source>during work</source>
      <translation>während der Arbeit</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/history.py"/>
      <source>before the project was replaced</source>
      <translation>bevor das Projekt ersetzt wurde</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/project.py"/>
      <source>The columns of {name} were of different lengths, so it was padded with {n} empty cells at the end. If it was realigned with an earlier version, check that no sentence is missing.</source>
      <extracomment>For one: The columns of {name} were of different lengths, so it was padded with {n} empty cell at the end. If it was realigned with an earlier version, check that no sentence is missing.</extracomment>
      <translation>
        <numerusform>Die Spalten von {name} waren verschieden lang und wurden am Ende mit {n} leeren Zelle aufgefüllt. Falls das Projekt mit einer früheren Version neu aligniert wurde, prüfen Sie, ob ein Satz fehlt.</numerusform>
        <numerusform>Die Spalten von {name} waren verschieden lang und wurden am Ende mit {n} leeren Zellen aufgefüllt. Falls das Projekt mit einer früheren Version neu aligniert wurde, prüfen Sie, ob ein Satz fehlt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>deleting rows</source>
      <translation>Zeilen löschen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>inserting a row</source>
      <translation>Zeile einfügen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>pasting rows</source>
      <translation>Zeilen einfügen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>merging rows</source>
      <translation>Zeilen verbinden</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>splitting a row</source>
      <translation>Zeile aufteilen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>reopening</source>
      <translation>Status zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>reviewing</source>
      <translation>Durchsehen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>confirming</source>
      <translation>Bestätigen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>adding a column</source>
      <translation>Spalte hinzufügen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/row_edits.py"/>
      <source>changing the attributes</source>
      <translation>Attribute ändern</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>Its settings, such as which memories it uses, are lost.</source>
      <translation>Seine Einstellungen, etwa welche TMs es verwendet, sind verloren.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>The rows are those of its earlier state of {date} (UTC); later edits are lost.</source>
      <translation>Die Zeilen sind die des früheren Stands vom {date} (UTC); spätere Änderungen sind verloren.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>The order of its rows and columns had to be worked out; please check it.</source>
      <translation>Die Reihenfolge der Zeilen und Spalten musste erschlossen werden; bitte prüfen Sie sie.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>{n} lost cells were taken from an earlier state, and have notes that say so.</source>
      <extracomment>For one: {n} lost cell was taken from an earlier state, and has a note that says so.</extracomment>
      <translation>
        <numerusform>{n} verlorene Zelle stammt aus einem früheren Stand und hat eine Notiz, die das sagt.</numerusform>
        <numerusform>{n} verlorene Zellen stammen aus einem früheren Stand und haben Notizen, die das sagen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>Its languages and attributes are those of its earlier state of {date} (UTC).</source>
      <translation>Sprachen und Attribute sind die des früheren Stands vom {date} (UTC).</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>Its attributes are lost, and its languages had to be guessed.</source>
      <translation>Die Attribute sind verloren, und die Sprachen mussten erraten werden.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>The original document is lost, so a translation cannot have its layout.</source>
      <translation>Das Originaldokument ist verloren, daher kann eine Übersetzung sein Layout nicht erhalten.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>If it held an original document, that is lost.</source>
      <translation>Falls es ein Originaldokument enthielt, ist dieses verloren.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>From an earlier state; later edits are lost.</source>
      <translation>Aus einem früheren Stand; spätere Änderungen sind verloren.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>Column {number} ({language}) has gaps in rows {rows}.</source>
      <extracomment>For one: Column {number} ({language}) has a gap in row {rows}.</extracomment>
      <translation>
        <numerusform>Spalte {number} ({language}) hat eine Lücke in Zeile {rows}.</numerusform>
        <numerusform>Spalte {number} ({language}) hat Lücken in den Zeilen {rows}.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>{n} cells with text were rescued; how many there were is unknown.</source>
      <extracomment>For one: {n} cell with text was rescued; how many there were is unknown.</extracomment>
      <translation>
        <numerusform>{n} Zelle mit Text wurde gerettet; wie viele es waren, ist unbekannt.</numerusform>
        <numerusform>{n} Zellen mit Text wurden gerettet; wie viele es waren, ist unbekannt.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>All {n} cells with text were rescued.</source>
      <extracomment>For one: Its {n} cell with text was rescued.</extracomment>
      <translation>
        <numerusform>Die {n} Zelle mit Text wurde gerettet.</numerusform>
        <numerusform>Alle {n} Zellen mit Text wurden gerettet.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/salvage.py"/>
      <source>{rescued} of about {total} cells with text were rescued.</source>
      <translation>{rescued} von etwa {total} Zellen mit Text wurden gerettet.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/search.py"/>
      <source>The regular expression is not valid: {cause}.</source>
      <translation>Der reguläre Ausdruck ist ungültig: {cause}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/search.py"/>
      <source>The regular expression takes too long. Make it simpler.</source>
      <translation>Der reguläre Ausdruck braucht zu lange. Vereinfachen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/search.py"/>
      <source>The replacement is not valid: {cause}.</source>
      <translation>Der Ersatztext ist ungültig: {cause}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/search.py"/>
      <source>replacing</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/project/search.py"/>
      <source>replacing all</source>
      <translation>Alle ersetzen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/storage/remains.py"/>
      <source>The wording of {n} of them could not be verified, as their checksums are lost.</source>
      <extracomment>For one: The wording of {n} of them could not be verified, as its checksum is lost.</extracomment>
      <translation>
        <numerusform>Der Wortlaut von {n} davon ließ sich nicht prüfen, da ihre Prüfsumme verloren ist.</numerusform>
        <numerusform>Der Wortlaut von {n} davon ließ sich nicht prüfen, da ihre Prüfsummen verloren sind.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/remains.py"/>
      <source>Rescuing</source>
      <translation>Wird gerettet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} is now in the format of this version. Earlier versions can open its copy “{copy}”.</source>
      <translation>{name} hat jetzt das Format dieser Version. Frühere Versionen können die Kopie „{copy}“ öffnen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} (my version {date})</source>
      <translation>{name} (meine Fassung {date})</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was renamed or moved. Your work goes on in {path}.</source>
      <translation>{name} wurde umbenannt oder verschoben. Ihre Arbeit geht in {path} weiter.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was deleted or moved away while it was open. It has been saved again with all your work, as {copy}.</source>
      <translation>{name} wurde gelöscht oder wegbewegt, während die Datei geöffnet war. Sie wurde mit all Ihrer Arbeit neu gespeichert, als {copy}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was replaced by another version while it was open, perhaps by a sync program. Both are kept: your work goes on in {copy}, and the other version is untouched.</source>
      <translation>{name} wurde durch eine andere Fassung ersetzt, während die Datei geöffnet war, vielleicht von einem Synchronisierungsprogramm. Beide bleiben erhalten: Ihre Arbeit geht in {copy} weiter, und die andere Fassung ist unberührt.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was replaced by another version while it was open, perhaps by a sync program. That version is now in use. Yours is kept as {copy}: import it to have both.</source>
      <translation>{name} wurde durch eine andere Fassung ersetzt, während die Datei geöffnet war, vielleicht von einem Synchronisierungsprogramm. Jene Fassung wird jetzt verwendet. Ihre ist als {copy} erhalten: Importieren Sie sie, um beide zu haben.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>Another file was copied over {name} while it was open, and is now in use. The former version could not be kept.</source>
      <translation>Eine andere Datei wurde über {name} kopiert, während diese geöffnet war, und wird jetzt verwendet. Die frühere Fassung ließ sich nicht erhalten.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was replaced by a newer version, which is now in use.</source>
      <translation>{name} wurde durch eine neuere Fassung ersetzt, die jetzt verwendet wird.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{cause}. The latest changes are in “{log}”: keep that file beside it.</source>
      <translation>{cause}. Die letzten Änderungen stehen in „{log}“: Lassen Sie diese Datei daneben liegen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/storage/rescue.py"/>
      <source>{name} was deleted or replaced while it was open, and your version could not be saved: {cause}.</source>
      <translation>{name} wurde gelöscht oder ersetzt, während die Datei geöffnet war, und Ihre Fassung ließ sich nicht speichern: {cause}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Repetitions</source>
      <translation>Wiederholungen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Context match</source>
      <translation>Kontexttreffer</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>No match</source>
      <translation>Kein Treffer</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Segments with assembly</source>
      <translation>Segmente mit Vorschlägen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Words with assembly</source>
      <translation>Wörter mit Vorschlägen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Band</source>
      <translation>Bereich</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Segments</source>
      <translation>Segmente</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Words</source>
      <translation>Wörter</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Characters</source>
      <translation>Zeichen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis.py"/>
      <source>Total</source>
      <translation>Gesamt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/analysis_export.py"/>
      <source>Analysis</source>
      <translation>Analyse</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/assembling.py"/>
      <source>Learning from the memories</source>
      <translation>Aus den TMs wird gelernt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/assembly_stock.py"/>
      <source>Assembled suggestions draw on the newest {some} of {all} translations.</source>
      <translation>Zusammengesetzte Vorschläge nutzen die neuesten {some} von {all} Übersetzungen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Not translated.</source>
      <translation>Nicht übersetzt.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Checking</source>
      <translation>Prüfung läuft</translation>
    </message>
    <message numerus="yes">
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>“{term}” has “{word}” in {n} other segments, but not here.</source>
      <extracomment>For one: “{term}” has “{word}” in {n} other segment, but not here.</extracomment>
      <translation>
        <numerusform>Für „{term}“ steht „{word}“ in {n} anderen Segment, hier aber nicht.</numerusform>
        <numerusform>Für „{term}“ steht „{word}“ in {n} anderen Segmenten, hier aber nicht.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Tags missing: {tags}.</source>
      <translation>Fehlende Tags: {tags}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Tags not in the source: {tags}.</source>
      <translation>Tags, die nicht im Ausgangstext stehen: {tags}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Tags closed before they open: {tags}.</source>
      <translation>Tags, die vor dem Öffnen geschlossen werden: {tags}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Numbers missing: {numbers}.</source>
      <translation>Fehlende Zahlen: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Numbers not in the source: {numbers}.</source>
      <translation>Zahlen, die nicht im Ausgangstext stehen: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>The glossary has “{translations}” for “{term}”.</source>
      <translation>Im Glossar steht „{translations}“ für „{term}“.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/checks.py"/>
      <source>Segment {number} has the same source and “{translation}”.</source>
      <translation>Segment {number} hat denselben Ausgangstext und „{translation}“.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/dictionary_process.py"/>
      <source>Reading the dictionary</source>
      <translation>Wörterbuch wird gelesen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/dictionary_process.py"/>
      <source>The spelling check stopped; the computer may be short of memory.</source>
      <translation>Die Rechtschreibprüfung wurde beendet; möglicherweise reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/expansion.py"/>
      <source>Assembling</source>
      <translation>Vorschläge werden zusammengesetzt</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/filters.py"/>
      <source>Filtering</source>
      <translation>Filter wird angewendet</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/pretranslation.py"/>
      <source>Pre-translated: {exact} exact, {fuzzy} fuzzy, {assembled} assembled; {left} left to translate.</source>
      <translation>Vorübersetzt: {exact} exakt, {fuzzy} fuzzy, {assembled} zusammengesetzt; {left} noch zu übersetzen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/pretranslation.py"/>
      <source>Pre-translated: {exact} exact, {fuzzy} fuzzy; {left} left to translate.</source>
      <translation>Vorübersetzt: {exact} exakt, {fuzzy} fuzzy; {left} noch zu übersetzen.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>taking a match</source>
      <translation>Treffer übernehmen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>This is the last segment.</source>
      <translation>Dies ist das letzte Segment.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>The next segment lies in another paragraph, which the document needs filled.</source>
      <translation>Das nächste Segment liegt in einem anderen Absatz, der im Dokument nicht leer bleiben darf.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>merging segments</source>
      <translation>Segmente verbinden</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>Put the cursor in the source, between the words where the segment is to be split.</source>
      <translation>Setzen Sie den Cursor im Ausgangstext zwischen die Wörter, an denen das Segment aufgeteilt werden soll.</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>splitting a segment</source>
      <translation>Segment aufteilen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>changing a note</source>
      <translation>Notiz ändern</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/segments.py"/>
      <source>clearing translations</source>
      <translation>Übersetzungen leeren</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/term_consistency.py"/>
      <source>Comparing the terms</source>
      <translation>Termini werden verglichen</translation>
    </message>
    <message>
      <location filename="../../euramis_desk/translate/term_search.py"/>
      <source>Comparing the translations</source>
      <translation>Übersetzungen werden verglichen</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Choose a folder for each language.
Documents are paired by name, whatever their suffix and language code: law_en.docx goes with law_de.pdf.</source>
      <translation>Wählen Sie für jede Sprache einen Ordner.
Dokumente werden nach Namen gepaart, ohne Endung und Sprachcode: law_en.docx gehört zu law_de.pdf.</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Align Folders</source>
      <translation>Ordner alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Align</source>
      <translation>Alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Originals</source>
      <translation>Originale</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Translations</source>
      <translation>Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Translations {number}</source>
      <translation>Übersetzungen {number}</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Language: {folder}</source>
      <translation>Sprache: {folder}</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Each &amp;line is one sentence</source>
      <translation>Jede Ze&amp;ile ist ein Satz</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>&amp;Open the Result</source>
      <translation>&amp;Ergebnis öffnen</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Alignments</source>
      <translation>Alignments</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Detect the language</source>
      <translation>Sprache erkennen</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Each file's name</source>
      <translation>Dateiname</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>The folders hold no documents.</source>
      <translation>Die Ordner enthalten keine Dokumente.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/batch.py"/>
      <source>{n} pairs found.</source>
      <extracomment>For one: {n} pair found.</extracomment>
      <translation>
        <numerusform>{n} Paar gefunden.</numerusform>
        <numerusform>{n} Paare gefunden.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Results replace files of the same name in {folder}.</source>
      <translation>Die Ergebnisse ersetzen gleichnamige Dateien in {folder}.</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Aligning</source>
      <translation>Alignment läuft</translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Stopped. What was finished is in {folder}.</source>
      <translation>Angehalten. Was fertig wurde, liegt in {folder}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/batch.py"/>
      <source>{written} of {n} pairs written to {folder}.</source>
      <extracomment>For one: {written} of {n} pair written to {folder}.</extracomment>
      <translation>
        <numerusform>{written} von {n} Paar in {folder} gespeichert.</numerusform>
        <numerusform>{written} von {n} Paaren in {folder} gespeichert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/align/batch.py"/>
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Realigning</source>
      <translation>Neues Alignment läuft</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Rows {first} to {last} were realigned around the confirmed ones.</source>
      <translation>Die Zeilen {first} bis {last} wurden um die bestätigten herum neu aligniert.</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>The aligner would change nothing in rows {first} to {last}.</source>
      <translation>Der Aligner würde in den Zeilen {first} bis {last} nichts ändern.</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Merge In Alignments of the Same Original</source>
      <translation>Alignments desselben Originals zusammenführen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>merging alignments</source>
      <translation>Alignments zusammenführen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Merging</source>
      <translation>Alignments werden zusammengeführt</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Realign from &amp;Here or the Selected Rows</source>
      <translation>Ab &amp;hier oder Auswahl neu alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Realign</source>
      <translation>Neu alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Realig&amp;n All</source>
      <translation>Alles &amp;neu alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Merge In &amp;Other Alignments…</source>
      <translation>Mit &amp;weiteren Alignments zusammenführen…</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Sen&amp;tence Rules…</source>
      <translation>Segmentierungs&amp;regeln…</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>&amp;Merge with the Cell Below</source>
      <translation>Mit der Zelle darunter &amp;verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Merge</source>
      <translation>Verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>&amp;Split at the Cursor</source>
      <translation>Am &amp;Cursor aufteilen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Split</source>
      <translation>Aufteilen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>&amp;Insert an Empty Cell</source>
      <translation>&amp;Leere Zelle einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Insert</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>&amp;Delete the Cell</source>
      <translation>&amp;Zelle löschen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Swap with the Cell &amp;Above</source>
      <translation>Mit der Zelle darüber &amp;tauschen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Swap with the Cell &amp;Below</source>
      <translation>Mit der Zelle &amp;darunter tauschen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Move the Text Before the Cursor &amp;Up</source>
      <translation>Text vor dem Cursor nach &amp;oben verschieben</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Move the Text After the Cursor Do&amp;wn</source>
      <translation>Text hinter dem Cursor nach &amp;unten verschieben</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Mer&amp;ge Rows</source>
      <translation>Ze&amp;ilen verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>Insert an &amp;Empty Row</source>
      <translation>Leere Zeile ein&amp;fügen</translation>
    </message>
    <message>
      <location filename="../../ui/align/commands.py"/>
      <source>De&amp;lete Rows</source>
      <translation>Zeilen lö&amp;schen</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Learning from {name}</source>
      <translation>Aus {name} wird gelernt</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Learn word pairs from my &amp;memories</source>
      <translation>Wortpaare aus meinen T&amp;Ms lernen</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>&amp;Glossaries…</source>
      <translation>&amp;Glossare…</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Their terms help to find the sentences that belong together.</source>
      <translation>Ihre Termini helfen, zusammengehörige Sätze zu finden.</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Use None</source>
      <translation>Keine verwenden</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Choose Glossaries</source>
      <translation>Glossare wählen</translation>
    </message>
    <message>
      <location filename="../../ui/align/knowledge.py"/>
      <source>Bilingual files</source>
      <translation>Zweisprachige Dateien</translation>
    </message>
    <message>
      <location filename="../../ui/align/pair_table.py"/>
      <source>Documents</source>
      <translation>Dokumente</translation>
    </message>
    <message>
      <location filename="../../ui/align/pair_table.py"/>
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../../ui/align/pair_table.py"/>
      <source>Left out: no partner of that name</source>
      <translation>Ausgelassen: kein Gegenstück dieses Namens</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/pair_table.py"/>
      <source>{n} rows</source>
      <extracomment>For one: {n} row</extracomment>
      <translation>
        <numerusform>{n} Zeile</numerusform>
        <numerusform>{n} Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>“Dr.” never ends a sentence, “No. 1” does not before a number, and “-Dr.” drops a built-in entry.
The rules apply to documents that you open from now on. Projects keep their sentences.</source>
      <translation>„Dr.“ beendet nie einen Satz, „Nr. 1“ nicht vor einer Zahl, und „-Dr.“ streicht einen mitgelieferten Eintrag.
Die Regeln gelten für Dokumente, die Sie von nun an öffnen. Projekte behalten ihre Sätze.</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Sentence Rules</source>
      <translation>Segmentierungsregeln</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Language</source>
      <translation>Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>My abbreviations</source>
      <translation>Meine Abkürzungen</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Write one a line.</source>
      <translation>Eine pro Zeile.</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Built-in abbreviations</source>
      <translation>Mitgelieferte Abkürzungen</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>None for this language.</source>
      <translation>Keine für diese Sprache.</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Text to try</source>
      <translation>Text zum Testen</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Type or paste a text to try.</source>
      <translation>Text zum Testen eingeben oder einfügen.</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Sentences</source>
      <translation>Sätze</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>&amp;Remove Imported SRX</source>
      <translation>Importiertes SRX &amp;entfernen</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>&amp;Import SRX…</source>
      <translation>SRX &amp;importieren…</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>{n} sentences</source>
      <extracomment>For one: {n} sentence</extracomment>
      <translation>
        <numerusform>{n} Satz</numerusform>
        <numerusform>{n} Sätze</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>Import Sentence Rules</source>
      <translation>Segmentierungsregeln importieren</translation>
    </message>
    <message>
      <location filename="../../ui/align/sentence_rules.py"/>
      <source>SRX files</source>
      <translation>SRX-Dateien</translation>
    </message>
    <message>
      <location filename="../../ui/align/view.py"/>
      <source>These rows belong to the paragraphs of a document. Moving or deleting them here can put a translation in the wrong place, or leave it out. Undo that, and merge and split segments in the Translate view.</source>
      <translation>Diese Zeilen gehören zu den Absätzen eines Dokuments. Wer sie hier verschiebt oder löscht, kann eine Übersetzung an die falsche Stelle setzen oder auslassen. Machen Sie das rückgängig, und verbinden und teilen Sie Segmente in der Ansicht „Übersetzen“.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/view.py"/>
      <source>{done} of {n} rows reviewed</source>
      <extracomment>For one: {done} of {n} row reviewed</extracomment>
      <translation>
        <numerusform>{done} von {n} Zeile durchgesehen</numerusform>
        <numerusform>{done} von {n} Zeilen durchgesehen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/align/view.py"/>
      <source>{n} marked rows to check</source>
      <extracomment>For one: {n} marked row to check</extracomment>
      <translation>
        <numerusform>{n} markierte Zeile zu prüfen</numerusform>
        <numerusform>{n} markierte Zeilen zu prüfen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/align/view.py"/>
      <source>No row needs attention.</source>
      <translation>Keine Zeile ist mehr zu prüfen.</translation>
    </message>
    <message>
      <location filename="../../ui/faults.py"/>
      <source>Details are in {path}.</source>
      <translation>Einzelheiten stehen in {path}.</translation>
    </message>
    <message>
      <location filename="../../ui/faults.py"/>
      <source>This edit ({edit}) would have spoilt your text, so it was not made. Nothing has changed. The fault is in Euramis Desk, not in what you did.</source>
      <translation>Diese Änderung ({edit}) hätte Ihren Text beschädigt und wurde deshalb nicht ausgeführt. Nichts hat sich geändert. Der Fehler liegt bei Euramis Desk, nicht bei Ihnen.</translation>
    </message>
    <message>
      <location filename="../../ui/faults.py"/>
      <source>Something went wrong inside Euramis Desk. Your work is kept.</source>
      <translation>In Euramis Desk ist ein interner Fehler aufgetreten. Ihre Arbeit bleibt erhalten.</translation>
    </message>
    <message>
      <location filename="../../ui/grid/clipboard.py"/>
      <source>Copying</source>
      <translation>Text wird kopiert</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Cu&amp;t</source>
      <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>&amp;Copy</source>
      <translation>&amp;Kopieren</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>&amp;Paste</source>
      <translation>&amp;Einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Select Ro&amp;w</source>
      <translation>&amp;Zeile auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Select a Screen Down</source>
      <translation>Eine Seite nach unten auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Select a Screen Up</source>
      <translation>Eine Seite nach oben auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Select to the First Row</source>
      <translation>Bis zur ersten Zeile auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/commands.py"/>
      <source>Select to the Last Row</source>
      <translation>Bis zur letzten Zeile auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>A side is empty</source>
      <translation>Eine Seite ist leer</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>The link is doubtful</source>
      <translation>Die Verknüpfung ist zweifelhaft</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>The numbers differ</source>
      <translation>Die Zahlen weichen ab</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>Paired by an edit, not by the aligner</source>
      <translation>Durch Bearbeitung gepaart, nicht vom Aligner</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>Reviewed</source>
      <translation>Durchgesehen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/marks.py"/>
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <location filename="../../ui/grid/page.py"/>
      <source>Row {row}, {column}</source>
      <translation>Zeile {row}, {column}</translation>
    </message>
    <message>
      <location filename="../../ui/grid/paging.py"/>
      <source>Rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/grid/paging.py"/>
      <source>Folio {folio}</source>
      <translation>Folio {folio}</translation>
    </message>
    <message>
      <location filename="../../ui/grid/paging.py"/>
      <source>The aligner is {share:.0%} sure</source>
      <translation>Der Aligner ist zu {share:.0%} sicher</translation>
    </message>
    <message>
      <location filename="../../ui/grid/strip.py"/>
      <source>Marks in the whole document</source>
      <translation>Markierungen im ganzen Dokument</translation>
    </message>
    <message>
      <location filename="../../ui/grid/strip.py"/>
      <source>Where the marks lie in the document. Click one to go there.</source>
      <translation>Lage der Markierungen im Dokument. Ein Klick führt zur Stelle.</translation>
    </message>
    <message>
      <location filename="../../ui/grid/tagged_text.py"/>
      <source>footnote</source>
      <translation>Fußnote</translation>
    </message>
    <message>
      <location filename="../../ui/grid/tagged_text.py"/>
      <source>line break</source>
      <translation>Zeilenumbruch</translation>
    </message>
    <message>
      <location filename="../../ui/grid/tagged_text.py"/>
      <source>page break</source>
      <translation>Seitenumbruch</translation>
    </message>
    <message>
      <location filename="../../ui/grid/tagged_text.py"/>
      <source>tag</source>
      <translation>Tag</translation>
    </message>
    <message>
      <location filename="../../ui/help/about.py"/>
      <source>Aligns translations, modernizes old texts and looks up translation memories, offline.</source>
      <translation>Aligniert Übersetzungen, modernisiert alte Texte und durchsucht Translation Memorys (TMs), offline.</translation>
    </message>
    <message>
      <location filename="../../ui/help/about.py"/>
      <source>It follows the published description of EURAMIS, but is independent of the European Commission, which has neither made nor endorsed it.</source>
      <translation>Das Programm folgt der veröffentlichten Beschreibung von EURAMIS, ist aber unabhängig von der Europäischen Kommission, die es weder entwickelt noch gebilligt hat.</translation>
    </message>
    <message>
      <location filename="../../ui/help/about.py"/>
      <source>About Euramis Desk</source>
      <translation>Über Euramis Desk</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Commands and Keys</source>
      <translation>Befehle und Tastenkürzel</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Run</source>
      <translation>Ausführen</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Find a command</source>
      <translation>Befehl suchen</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Type to find a command</source>
      <translation>Tippen Sie, um einen Befehl zu suchen</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Commands</source>
      <translation>Befehle</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Keys</source>
      <translation>Tastenkürzel</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Menu</source>
      <translation>Menü</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>&amp;Change Keys…</source>
      <translation>&amp;Tastenkürzel ändern…</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Reset &amp;All Keys</source>
      <translation>Alle &amp;zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>{menu} (not now)</source>
      <translation>{menu} (derzeit nicht)</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>New keys</source>
      <translation>Neues Tastenkürzel</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Press the new keys, or leave the field empty for none.</source>
      <translation>Drücken Sie das neue Tastenkürzel oder lassen Sie das Feld leer, um keines zu vergeben.</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>That key types text. Add Ctrl or Alt, or take a function key.</source>
      <translation>Diese Taste gibt Text ein. Nehmen Sie Strg oder Alt hinzu oder eine Funktionstaste.</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>These keys belong to “{names}”.</source>
      <translation>Dieses Tastenkürzel gehört zu „{names}“.</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Take Them</source>
      <translation>Neu zuweisen</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Give every command its usual keys again?</source>
      <translation>Allen Befehlen wieder ihre üblichen Tastenkürzel geben?</translation>
    </message>
    <message>
      <location filename="../../ui/help/command_list.py"/>
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Keys and marks</source>
      <translation>Tastenkürzel und Markierungen</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Next or previous cell</source>
      <translation>Nächste oder vorige Zelle</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Select rows</source>
      <translation>Zeilen auswählen</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Line break within a cell</source>
      <translation>Zeilenumbruch in einer Zelle</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Split the cell (Align)</source>
      <translation>Zelle aufteilen (Alignieren)</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Complete a term (Translate)</source>
      <translation>Terminus vervollständigen (Übersetzen)</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Next or previous word (Modernize)</source>
      <translation>Nächstes oder voriges Wort (Modernisieren)</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Correct the word (Modernize)</source>
      <translation>Wort korrigieren (Modernisieren)</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>In the text</source>
      <translation>Im Text</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Marks in the Align view</source>
      <translation>Markierungen in der Ansicht „Alignieren“</translation>
    </message>
    <message>
      <location filename="../../ui/help/keys.py"/>
      <source>Marks in the Translate view</source>
      <translation>Markierungen in der Ansicht „Übersetzen“</translation>
    </message>
    <message>
      <location filename="../../ui/help/window.py"/>
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../../ui/help/window.py"/>
      <source>Search the manual</source>
      <translation>Im Handbuch suchen (englisch)</translation>
    </message>
    <message>
      <location filename="../../ui/help/window.py"/>
      <source>Topics</source>
      <translation>Themen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Document number</source>
      <translation>Dokumentnummer</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Service</source>
      <translation>Dienststelle</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Year</source>
      <translation>Jahr</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Type</source>
      <translation>Typ</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Domain</source>
      <translation>Fachgebiet</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Translator</source>
      <translation>Übersetzt von</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>{field}: choose one from the list, or type a code such as pt-BR.</source>
      <translation>{field}: Wählen Sie aus der Liste oder geben Sie einen Code wie pt-BR ein.</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>{field}: choose a folder.</source>
      <translation>{field}: Wählen Sie einen Ordner.</translation>
    </message>
    <message>
      <location filename="../../ui/kit/fields.py"/>
      <source>Document attributes, stored with every sentence pair</source>
      <translation>Dokumentattribute, mit jedem Satzpaar gespeichert</translation>
    </message>
    <message>
      <location filename="../../ui/kit/files.py"/>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../../ui/kit/files.py"/>
      <source>{path} exists. Replace it?</source>
      <translation>{path} ist bereits vorhanden. Ersetzen?</translation>
    </message>
    <message>
      <location filename="../../ui/kit/files.py"/>
      <source>Replace</source>
      <translation>Ersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/jobs.py"/>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <location filename="../../ui/kit/jobs.py"/>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/jobs.py"/>
      <source>Stopping…</source>
      <translation>Wird angehalten…</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Show All</source>
      <translation>Alle anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Rescue…</source>
      <translation>Retten…</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Dismiss</source>
      <translation>Ausblenden</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/kit/messages.py"/>
      <source>There were {n} warnings.</source>
      <extracomment>For one: There was {n} warning.</extracomment>
      <translation>
        <numerusform>Es gab {n} Warnung.</numerusform>
        <numerusform>Es gab {n} Warnungen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>“{name}” is damaged.</source>
      <translation>„{name}“ ist beschädigt.</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Rescue what is readable into a new file? The damaged file is left as it is.</source>
      <translation>Das Lesbare in eine neue Datei retten? Die beschädigte Datei bleibt, wie sie ist.</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Rescue</source>
      <translation>Retten</translation>
    </message>
    <message>
      <location filename="../../ui/kit/messages.py"/>
      <source>Cancelled. Nothing was changed.</source>
      <translation>Abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Leave out what is broken, and keep the rest?</source>
      <translation>Beschädigtes auslassen und den Rest behalten?</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Keep the Rest</source>
      <translation>Rest behalten</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Choose the Encoding</source>
      <translation>Kodierung wählen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Read</source>
      <translation>Einlesen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Readings</source>
      <translation>Lesarten</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>{name} does not say how it is encoded. Which reading is right?</source>
      <translation>{name} gibt keine Kodierung an. Welche Lesart stimmt?</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Choose the Columns</source>
      <translation>Spalten wählen</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Column {number}: {preview}</source>
      <translation>Spalte {number}: {preview}</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Source</source>
      <translation>Ausgangstext</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Translation</source>
      <translation>Übersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>Which columns of {name} hold the texts?</source>
      <translation>Welche Spalten von {name} enthalten die Texte?</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>&amp;Source</source>
      <translation>Au&amp;sgangstext</translation>
    </message>
    <message>
      <location filename="../../ui/kit/reading.py"/>
      <source>&amp;Translation</source>
      <translation>Überset&amp;zung</translation>
    </message>
    <message>
      <location filename="../../ui/kit/theme.py"/>
      <source>As the system</source>
      <translation>Wie das System</translation>
    </message>
    <message>
      <location filename="../../ui/kit/theme.py"/>
      <source>Light</source>
      <translation>Hell</translation>
    </message>
    <message>
      <location filename="../../ui/kit/theme.py"/>
      <source>Dark</source>
      <translation>Dunkel</translation>
    </message>
    <message>
      <location filename="../../ui/kit/toolbar.py"/>
      <source>Tools</source>
      <translation>Werkzeuge</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Choose a language to see what is true of that language only too, such as its translator.</source>
      <translation>Wählen Sie eine Sprache, um auch zu sehen, was nur für sie gilt, etwa wer übersetzt hat.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Attributes</source>
      <translation>Attribute</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Values</source>
      <translation>Werte</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Find a value</source>
      <translation>Wert suchen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Select the values that mean the same, and choose Harmonize.</source>
      <translation>Wählen Sie gleichbedeutende Werte aus und dann „Vereinheitlichen“.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Shared by all languages</source>
      <translation>Für alle Sprachen gemeinsam</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Harmonize Values</source>
      <translation>Werte vereinheitlichen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Harmonize</source>
      <translation>Vereinheitlichen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>and {number} more</source>
      <translation>und {number} mehr</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>&amp;New value</source>
      <translation>&amp;Neuer Wert</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Map to a Standard Attribute</source>
      <translation>Einem Standardattribut zuordnen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Map</source>
      <translation>Zuordnen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Standard attribute</source>
      <translation>Standardattribut</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Attribute</source>
      <translation>Attribut</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>&amp;Becomes</source>
      <translation>&amp;Wird zu</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>A unit that has both attributes keeps both values.</source>
      <translation>Eine Einheit mit beiden Attributen behält beide Werte.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Standard</source>
      <translation>Standard</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>From another tool</source>
      <translation>Aus anderem Programm</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>Units</source>
      <translation>Einheiten</translation>
    </message>
    <message>
      <location filename="../../ui/manager/attributes.py"/>
      <source>No value fits.</source>
      <translation>Kein Wert passt.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;New Memory…</source>
      <translation>&amp;Neues TM…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Open a Memory…</source>
      <translation>TM ö&amp;ffnen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Open a Sha&amp;red Memory…</source>
      <translation>&amp;Team-TM öffnen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Import Files…</source>
      <translation>Dateien &amp;importieren…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>E&amp;xport Units…</source>
      <translation>Einheiten e&amp;xportieren…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Harvest into a Higher Memory…</source>
      <translation>In über&amp;geordnetes TM übertragen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Harvest</source>
      <translation>Übertragen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Split by Document…</source>
      <translation>Nach &amp;Dokumenten aufteilen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Shared Memory S&amp;tatus…</source>
      <translation>&amp;Status des Team-TMs…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Com&amp;pact…</source>
      <translation>&amp;Komprimieren…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Close the Manager</source>
      <translation>TM-&amp;Verwaltung schließen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Undo the Last Change…</source>
      <translation>Letzte Änderung &amp;rückgängig machen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Replace in the Memory…</source>
      <translation>Im TM &amp;ersetzen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Edit Unit…</source>
      <translation>Einheit &amp;bearbeiten…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Edit</source>
      <translation>Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Delete Units</source>
      <translation>Einheiten &amp;löschen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Delete &amp;All Units Found…</source>
      <translation>&amp;Alle gefundenen Einheiten löschen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Open in the Align View</source>
      <translation>In der Ansicht „Alignieren“ öff&amp;nen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Open in Align</source>
      <translation>Alignment öffnen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Set an Attribute…</source>
      <translation>Attribut &amp;festlegen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Set Attribute</source>
      <translation>Attribut festlegen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Delete Do&amp;cuments…</source>
      <translation>&amp;Dokumente löschen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Harmonize &amp;Values…</source>
      <translation>Werte &amp;vereinheitlichen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Map to a Standard Attribute…</source>
      <translation>Einem Standardattribut &amp;zuordnen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Remove This &amp;Import…</source>
      <translation>Diesen &amp;Import entfernen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>Show Their &amp;Units</source>
      <translation>Zugehörige &amp;Einheiten anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Find…</source>
      <translation>&amp;Suchen…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>F&amp;ilter…</source>
      <translation>&amp;Filtern…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Go to Unit…</source>
      <translation>&amp;Gehe zu Einheit…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Refresh</source>
      <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Find a Command or Change Its Keys…</source>
      <translation>&amp;Befehl suchen oder Tastenkürzel ändern…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Memory</source>
      <translation>T&amp;M</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../../ui/manager/commands.py"/>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>One line for each document</source>
      <translation>Eine Zeile je Dokument</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>One line for each language version</source>
      <translation>Eine Zeile je Sprachfassung</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>(no document)</source>
      <translation>(kein Dokument)</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Find a document</source>
      <translation>Dokument suchen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Lines</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Document “{name}”</source>
      <translation>Dokument „{name}“</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/documents.py"/>
      <source>{n} documents</source>
      <extracomment>For one: {n} document</extracomment>
      <translation>
        <numerusform>{n} Dokument</numerusform>
        <numerusform>{n} Dokumente</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>{documents}: delete all units, in all languages?</source>
      <translation>{documents}: alle Einheiten in allen Sprachen löschen?</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Set an Attribute</source>
      <translation>Attribut festlegen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Set</source>
      <translation>Festlegen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Every unit of “{name}” gets this value.</source>
      <translation>Jede Einheit von „{name}“ erhält diesen Wert.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Every unit of the selected documents gets this value.</source>
      <translation>Jede Einheit der ausgewählten Dokumente erhält diesen Wert.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>&amp;Attribute</source>
      <translation>A&amp;ttribut</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>&amp;Value</source>
      <translation>&amp;Wert</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Languages</source>
      <translation>Sprachen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>Document</source>
      <translation>Dokument</translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>No document fits.</source>
      <translation>Kein Dokument passt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/documents.py"/>
      <source>{n} language versions</source>
      <extracomment>For one: {n} language version</extracomment>
      <translation>
        <numerusform>{n} Sprachfassung</numerusform>
        <numerusform>{n} Sprachfassungen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/documents.py"/>
      <source>{values} and {number} more</source>
      <translation>{values} und {number} mehr</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>&amp;Units</source>
      <translation>&amp;Einheiten</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Export from {name}</source>
      <translation>Aus {name} exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Export…</source>
      <translation>Exportieren…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Only these &amp;languages</source>
      <translation>Nur diese &amp;Sprachen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Source language</source>
      <translation>Ausgangssprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Target language</source>
      <translation>Zielsprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>&amp;Format</source>
      <translation>&amp;Format</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Choose two different languages.</source>
      <translation>Wählen Sie zwei verschiedene Sprachen.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/exchange.py"/>
      <source>{n} units exported to {path}.</source>
      <extracomment>For one: {n} unit exported to {path}.</extracomment>
      <translation>
        <numerusform>{n} Einheit nach {path} exportiert.</numerusform>
        <numerusform>{n} Einheiten nach {path} exportiert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Split {name} by Document</source>
      <translation>{name} nach Dokumenten aufteilen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Folder</source>
      <translation>Ordner</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>&amp;Into the folder</source>
      <translation>In den &amp;Ordner</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Each document gets a file of its own. The memory stays as it is, and no file is replaced.</source>
      <translation>Jedes Dokument erhält eine eigene Datei. Das TM bleibt unverändert, und keine Datei wird ersetzt.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/exchange.py"/>
      <source>{n} files written to {path}.</source>
      <extracomment>For one: {n} file written to {path}.</extracomment>
      <translation>
        <numerusform>{n} Datei in {path} gespeichert.</numerusform>
        <numerusform>{n} Dateien in {path} gespeichert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Harvest from {name}</source>
      <translation>Aus {name} übertragen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>&amp;Into</source>
      <translation>&amp;Nach</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>The units are copied into a higher memory, such as your group's, and stay here too.</source>
      <translation>Die Einheiten werden in ein übergeordnetes TM kopiert, etwa das Ihrer Gruppe, und bleiben auch hier erhalten.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Choose another memory than the one that is harvested.</source>
      <translation>Wählen Sie ein anderes TM als das, aus dem übertragen wird.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Harvesting</source>
      <translation>Einheiten werden übertragen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/exchange.py"/>
      <source>Harvested into {name}: {outcome}.</source>
      <translation>Nach {name} übertragen: {outcome}.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Imports</source>
      <translation>Importe</translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Find an import</source>
      <translation>Import suchen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Import “{name}”</source>
      <translation>Import „{name}“</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/imports.py"/>
      <source>Take the {n} units of “{name}” out of {memory}? Those that a later import held too will stay.</source>
      <extracomment>For one: Take the {n} unit of “{name}” out of {memory}? It stays if a later import held it too.</extracomment>
      <translation>
        <numerusform>{n} Einheit von „{name}“ aus {memory} entfernen? Sie bleibt, wenn auch ein späterer Import sie enthielt.</numerusform>
        <numerusform>Die {n} Einheiten von „{name}“ aus {memory} entfernen? Was auch ein späterer Import enthielt, bleibt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Removing</source>
      <translation>Import wird entfernt</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/imports.py"/>
      <source>{n} units removed.</source>
      <extracomment>For one: {n} unit removed.</extracomment>
      <translation>
        <numerusform>{n} Einheit entfernt.</numerusform>
        <numerusform>{n} Einheiten entfernt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Origin</source>
      <translation>Herkunft</translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../../ui/manager/imports.py"/>
      <source>No import fits.</source>
      <translation>Kein Import passt.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/opening.py"/>
      <source>When the alignment is right, choose Memory ▸ Write Back to the Memory.</source>
      <translation>Wenn das Alignment stimmt, wählen Sie TM ▸ Ins TM zurückschreiben.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/page.py"/>
      <source>This memory is empty. Import a TMX or another bilingual file, or drop one here.</source>
      <translation>Dieses TM ist leer. Importieren Sie eine TMX- oder eine andere zweisprachige Datei oder ziehen Sie eine hierher.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/page.py"/>
      <source>Not counted yet. View ▸ Refresh counts the units.</source>
      <translation>Noch nicht gezählt. Ansicht ▸ Aktualisieren zählt die Einheiten.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/parts.py"/>
      <source>The whole memory</source>
      <translation>Das ganze TM</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Match &amp;case</source>
      <translation>&amp;Groß-/Kleinschreibung</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Whole w&amp;ords</source>
      <translation>Ganze &amp;Wörter</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Regular e&amp;xpression</source>
      <translation>&amp;Regulärer Ausdruck</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Replace in {name}</source>
      <translation>In {name} ersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Preview</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>All languages</source>
      <translation>Alle Sprachen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>In the replacement, \1 stands for the first group.</source>
      <translation>Im Ersatztext steht \1 für die erste Gruppe.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>&amp;Find</source>
      <translation>S&amp;uchen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Replace &amp;with</source>
      <translation>Ersetzen &amp;durch</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>&amp;Language</source>
      <translation>&amp;Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Preview shows the changes before any is made.</source>
      <translation>Die Vorschau zeigt die Änderungen, bevor sie ausgeführt werden.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/replacing.py"/>
      <source>Replace in {n} Units</source>
      <extracomment>For one: Replace in {n} Unit</extracomment>
      <translation>
        <numerusform>In {n} Einheit ersetzen</numerusform>
        <numerusform>In {n} Einheiten ersetzen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>Nothing would change.</source>
      <translation>Nichts würde sich ändern.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/replacing.py"/>
      <source>{n} units will change.</source>
      <extracomment>For one: {n} unit will change.</extracomment>
      <translation>
        <numerusform>{n} Einheit wird sich ändern.</numerusform>
        <numerusform>{n} Einheiten werden sich ändern.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>These are the first {number}.</source>
      <translation>Dies sind die ersten {number}.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>no text is left, so it will be deleted</source>
      <translation>kein Text bleibt übrig, daher wird sie gelöscht</translation>
    </message>
    <message>
      <location filename="../../ui/manager/replacing.py"/>
      <source>No. {number}</source>
      <translation>Nr. {number}</translation>
    </message>
    <message>
      <location filename="../../ui/manager/session.py"/>
      <source>Opening</source>
      <translation>Wird geöffnet</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/session.py"/>
      <source>{n} units changed.</source>
      <extracomment>For one: {n} unit changed.</extracomment>
      <translation>
        <numerusform>{n} Einheit geändert.</numerusform>
        <numerusform>{n} Einheiten geändert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/session.py"/>
      <source>Nothing had to be changed.</source>
      <translation>Es war nichts zu ändern.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/session.py"/>
      <source>{n} units deleted.</source>
      <extracomment>For one: {n} unit deleted.</extracomment>
      <translation>
        <numerusform>{n} Einheit gelöscht.</numerusform>
        <numerusform>{n} Einheiten gelöscht.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/session.py"/>
      <source>{news} To take that back: {keys}.</source>
      <translation>{news} Rückgängig mit {keys}.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/session.py"/>
      <source>Closing</source>
      <translation>Wird geschlossen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/session.py"/>
      <source>Saving</source>
      <translation>Wird gespeichert</translation>
    </message>
    <message>
      <location filename="../../ui/manager/unit_dialog.py"/>
      <source>Unit {number} of {name}</source>
      <translation>Einheit {number} in {name}</translation>
    </message>
    <message>
      <location filename="../../ui/manager/unit_dialog.py"/>
      <source>{language} (source)</source>
      <translation>{language} (Ausgangstext)</translation>
    </message>
    <message>
      <location filename="../../ui/manager/unit_dialog.py"/>
      <source>From: {origin}</source>
      <translation>Herkunft: {origin}</translation>
    </message>
    <message>
      <location filename="../../ui/manager/unit_dialog.py"/>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Find in the texts</source>
      <translation>In den Texten suchen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Language to search</source>
      <translation>Zu durchsuchende Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Left language</source>
      <translation>Linke Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Right language</source>
      <translation>Rechte Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Fi&amp;lter…</source>
      <translation>&amp;Filtern…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>The units found ({conditions})</source>
      <translation>Die gefundenen Einheiten ({conditions})</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Go to Unit</source>
      <translation>Gehe zu Einheit</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Go</source>
      <translation>Gehe zu</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>List the units from &amp;number</source>
      <translation>Einheiten anzeigen ab &amp;Nummer</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/units.py"/>
      <source>Delete {n} units from {name}?</source>
      <extracomment>For one: Delete {n} unit from {name}?</extracomment>
      <translation>
        <numerusform>{n} Einheit aus {name} löschen?</numerusform>
        <numerusform>{n} Einheiten aus {name} löschen?</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>In all languages</source>
      <translation>In allen Sprachen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>“{text}”</source>
      <translation>„{text}“</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/units.py"/>
      <source>{n} units so far. Searching…</source>
      <extracomment>For one: {n} unit so far. Searching…</extracomment>
      <translation>
        <numerusform>Bisher {n} Einheit. Suche läuft…</numerusform>
        <numerusform>Bisher {n} Einheiten. Suche läuft…</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/units.py"/>
      <source>{n} units</source>
      <extracomment>For one: {n} unit</extracomment>
      <translation>
        <numerusform>{n} Einheit</numerusform>
        <numerusform>{n} Einheiten</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>The first {number} units. Scroll down for more.</source>
      <translation>Die ersten {number} Einheiten. Weitere folgen beim Blättern.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>from number {number}</source>
      <translation>ab Nummer {number}</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>No unit fits. Show All lists them again.</source>
      <translation>Keine Einheit passt. „Alle anzeigen“ listet wieder alle auf.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/units.py"/>
      <source>Searching…</source>
      <translation>Suche läuft…</translation>
    </message>
    <message>
      <location filename="../../ui/manager/value_box.py"/>
      <source>Empty removes the attribute</source>
      <translation>Leer entfernt das Attribut</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Directional</source>
      <translation>Gerichtet</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Adirectional</source>
      <translation>Ungerichtet</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>In a directional memory it matters which language was the source.
An adirectional one, such as of legal texts, serves every direction alike.</source>
      <translation>In einem gerichteten TM kommt es darauf an, welche Sprache die Ausgangssprache war.
Ein ungerichtetes, etwa mit Rechtstexten, dient allen Richtungen gleichermaßen.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Memory</source>
      <translation>TM</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Language direction</source>
      <translation>Sprachrichtung</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>&amp;Documents</source>
      <translation>&amp;Dokumente</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>&amp;Attributes</source>
      <translation>A&amp;ttribute</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>&amp;Imports</source>
      <translation>&amp;Importe</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Open a Memory</source>
      <translation>TM öffnen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>New Memory</source>
      <translation>Neues TM</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Undo {step}? There is no redo.</source>
      <translation>Rückgängig machen: {step}? Das lässt sich nicht wiederherstellen.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Undo</source>
      <translation>Rückgängig machen</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Undoing</source>
      <translation>Wird rückgängig gemacht</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Undone: {step}.</source>
      <translation>Rückgängig gemacht: {step}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/window.py"/>
      <source>{n} units were edited again since, and stay as they are.</source>
      <extracomment>For one: {n} unit was edited again since, and stays as it is.</extracomment>
      <translation>
        <numerusform>{n} Einheit wurde seither erneut bearbeitet und bleibt unverändert.</numerusform>
        <numerusform>{n} Einheiten wurden seither erneut bearbeitet und bleiben unverändert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Erase deleted units for good, and shrink the file? Earlier changes can then not be undone.</source>
      <translation>Gelöschte Einheiten endgültig entfernen und die Datei verkleinern? Frühere Änderungen lassen sich dann nicht mehr rückgängig machen.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Compact</source>
      <translation>Komprimieren</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>Compacting</source>
      <translation>TM wird komprimiert</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>The memory is compacted.</source>
      <translation>Das TM ist komprimiert.</translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>{name} – Memory Manager</source>
      <translation>{name} – TM-Verwaltung</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/manager/window.py"/>
      <source>{n} languages</source>
      <extracomment>For one: {n} language</extracomment>
      <translation>
        <numerusform>{n} Sprache</numerusform>
        <numerusform>{n} Sprachen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/manager/window.py"/>
      <source>read-only</source>
      <translation>schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>A memory on your team's server</source>
      <translation>Ein TM auf dem Server Ihres Teams</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>A folder of reference documents with their translations, named like report.en.docx and report.de.docx</source>
      <translation>Ein Ordner mit Referenzdokumenten und ihren Übersetzungen, benannt wie bericht.en.docx und bericht.de.docx</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Folder of Reference Documents</source>
      <translation>Ordner mit Referenzdokumenten</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Other…</source>
      <translation>Anderes…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Shared…</source>
      <translation>Team-TM…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Click Other to choose a memory or to name a new one.</source>
      <translation>Mit „Anderes“ wählen Sie ein TM oder benennen ein neues.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Choose or Name a Memory</source>
      <translation>TM wählen oder benennen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Choose</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Memories</source>
      <translation>Translation Memorys</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add…</source>
      <translation>Hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>A memory, or a project, a TMX or another bilingual file to search without importing it</source>
      <translation>Ein TM oder ein Projekt, eine TMX- oder andere zweisprachige Datei, die ohne Import durchsucht wird</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add Folder…</source>
      <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add Shared…</source>
      <translation>Team-TM hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Store Here</source>
      <translation>Hier speichern</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Confirmed translations go into this memory</source>
      <translation>Bestätigte Übersetzungen kommen in dieses TM</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Stop searching it. Nothing is deleted.</source>
      <translation>Nicht mehr durchsuchen. Nichts wird gelöscht.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>New…</source>
      <translation>Neu…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add a memory in which to store your translations, or make a new one.</source>
      <translation>Fügen Sie ein TM hinzu, in dem Ihre Übersetzungen gespeichert werden, oder erstellen Sie ein neues.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Memories, projects and bilingual files</source>
      <translation>TMs, Projekte und zweisprachige Dateien</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add Memories</source>
      <translation>TMs hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>Add</source>
      <translation>Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>{name} – reference documents</source>
      <translation>{name} – Referenzdokumente</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>{name} – searched as it is</source>
      <translation>{name} – wird direkt durchsucht</translation>
    </message>
    <message>
      <location filename="../../ui/memory/chooser.py"/>
      <source>{name} – stores your translations</source>
      <translation>{name} – speichert Ihre Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Memories of This Project</source>
      <translation>TMs dieses Projekts</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>All of these are searched. The first also stores the translations that you confirm.</source>
      <translation>Alle werden durchsucht. Das erste speichert außerdem die Übersetzungen, die Sie bestätigen.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Connecting</source>
      <translation>Verbindung wird hergestellt</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Conco&amp;rdance</source>
      <translation>K&amp;onkordanz</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Concordance</source>
      <translation>Konkordanz</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>&amp;Save to a Memory…</source>
      <translation>In einem TM &amp;speichern…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>To Memory</source>
      <translation>Ins TM</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Choose &amp;Memories…</source>
      <translation>TMs &amp;wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>&amp;Look-up Options…</source>
      <translation>S&amp;uchoptionen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Ran&amp;k Reference Documents…</source>
      <translation>&amp;Referenzdokumente bewerten…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>&amp;Import a Bilingual File…</source>
      <translation>Zweisprachige Datei &amp;importieren…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>&amp;Write Back to the Memory</source>
      <translation>Ins TM &amp;zurückschreiben</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>Ma&amp;nage Memories…</source>
      <translation>TMs &amp;verwalten…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/commands.py"/>
      <source>S&amp;hared Memory Status…</source>
      <translation>Status des &amp;Team-TMs…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>Words to look for</source>
      <translation>Suchwörter</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>In sources</source>
      <translation>In Ausgangstexten</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>In translations</source>
      <translation>In Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>Side to search</source>
      <translation>Zu durchsuchende Seite</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>No unit has “{words}”.</source>
      <translation>Keine Einheit enthält „{words}“.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/concordance.py"/>
      <source>Select words and press {keys}, or type them above, to see how they were translated. * stands for any letters, and quotation marks ask for the exact phrase.</source>
      <translation>Wählen Sie Wörter aus und drücken Sie {keys} oder geben Sie sie oben ein, um zu sehen, wie sie übersetzt wurden. * steht für beliebige Buchstaben, Anführungszeichen suchen den genauen Wortlaut.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/confirmations.py"/>
      <source>{n} confirmed translations could not be stored in the memory. The project has them all, and tries again when you next open it.</source>
      <extracomment>For one: {n} confirmed translation could not be stored in the memory. The project has it, and tries again when you next open it.</extracomment>
      <translation>
        <numerusform>{n} bestätigte Übersetzung konnte nicht im TM gespeichert werden. Das Projekt enthält sie und versucht es beim nächsten Öffnen wieder.</numerusform>
        <numerusform>{n} bestätigte Übersetzungen konnten nicht im TM gespeichert werden. Das Projekt enthält sie alle und versucht es beim nächsten Öffnen wieder.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/confirmations.py"/>
      <source>Your translation is safe in the project, and goes into {memory} as soon as it can. {cause}</source>
      <translation>Ihre Übersetzung ist im Projekt gesichert und kommt so bald wie möglich in {memory}. {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>{document} from {memory}</source>
      <translation>{document} aus {memory}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>No document</source>
      <translation>Kein Dokument</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>Saving the project</source>
      <translation>Projekt wird gespeichert</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>Reading the document</source>
      <translation>Dokument wird gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>{memory} has other units under this document number. Give these rows their own under File ▸ Document Attributes.</source>
      <translation>{memory} enthält andere Einheiten unter dieser Dokumentnummer. Geben Sie diesen Zeilen eine eigene unter Datei ▸ Dokumentattribute.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>Writing back</source>
      <translation>Wird zurückgeschrieben</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>This document was changed in {memory} after you opened it, or the memory is another copy. Put your version in its place?</source>
      <translation>Dieses Dokument wurde in {memory} geändert, nachdem Sie es geöffnet haben, oder das TM ist eine andere Kopie. Durch Ihre Fassung ersetzen?</translation>
    </message>
    <message>
      <location filename="../../ui/memory/extracts.py"/>
      <source>Overwrite</source>
      <translation>Überschreiben</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/extracts.py"/>
      <source>Written back to {memory}: {n} units changed.</source>
      <extracomment>For one: Written back to {memory}: {n} unit changed.</extracomment>
      <translation>
        <numerusform>In {memory} zurückgeschrieben: {n} Einheit geändert.</numerusform>
        <numerusform>In {memory} zurückgeschrieben: {n} Einheiten geändert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Only the ticked values</source>
      <translation>Nur die angehakten Werte</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>All but the ticked values</source>
      <translation>Alle außer den angehakten Werten</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Any year</source>
      <translation>Jedes Jahr</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Until</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Only</source>
      <translation>Nur</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Between</source>
      <translation>Zwischen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Years</source>
      <translation>Jahre</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>End year</source>
      <translation>Endjahr</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>and</source>
      <translation>und</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>&amp;Year</source>
      <translation>&amp;Jahr</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Year: choose one from the list, or type its four digits.</source>
      <translation>Jahr: Wählen Sie eines aus der Liste oder geben Sie seine vier Ziffern ein.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>What the ticks mean</source>
      <translation>Bedeutung der Häkchen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>&amp;Clear All Filters</source>
      <translation>Alle Filter &amp;zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>The first {some} of {all}. Type above to find the others.</source>
      <translation>Die ersten {some} von {all}. Die übrigen finden Sie über das Suchfeld.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>No unit has such a value.</source>
      <translation>Keine Einheit hat einen solchen Wert.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Filter the Units</source>
      <translation>Einheiten filtern</translation>
    </message>
    <message>
      <location filename="../../ui/memory/filters.py"/>
      <source>Filter</source>
      <translation>Filtern</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/hits.py"/>
      <source>{n} hits</source>
      <extracomment>For one: {n} hit</extracomment>
      <translation>
        <numerusform>{n} Fundstelle</numerusform>
        <numerusform>{n} Fundstellen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>{count} hits, and there are more</source>
      <translation>{count} Fundstellen, und es gibt weitere</translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>All translations</source>
      <translation>Alle Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>Show All {count}</source>
      <translation>Alle {count} anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>Show More</source>
      <translation>Mehr anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>Other translations</source>
      <translation>Andere Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/hits.py"/>
      <source>Add to the Glossary…</source>
      <translation>Zum Glossar hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Import into a Memory</source>
      <translation>In ein TM importieren</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>{added} added, {present} already present, {skipped} skipped</source>
      <translation>{added} hinzugefügt, {present} bereits vorhanden, {skipped} übersprungen</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/importing.py"/>
      <source>{n} files</source>
      <extracomment>For one: {n} file</extracomment>
      <translation>
        <numerusform>{n} Datei</numerusform>
        <numerusform>{n} Dateien</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>As the file says</source>
      <translation>Wie in der Datei angegeben</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>&amp;Leave out all other languages</source>
      <translation>Alle anderen Sprachen &amp;weglassen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Attributes for every unit (an empty field keeps what the file says)</source>
      <translation>Attribute für jede Einheit (bei leerem Feld gilt die Angabe der Datei)</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Tables and XLIFF are read in these languages. A TMX file or a memory names its own.</source>
      <translation>Tabellen und XLIFF werden in diesen Sprachen gelesen. Eine TMX-Datei oder ein TM nennt die Sprachen selbst.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Into</source>
      <translation>Nach</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>&amp;Source language</source>
      <translation>Ausgangs&amp;sprache</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>&amp;Target language</source>
      <translation>&amp;Zielsprache</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Choose both the source and the target language.</source>
      <translation>Wählen Sie die Ausgangs- und die Zielsprache.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/importing.py"/>
      <source>Imported before {file}, and kept: {outcome}.</source>
      <translation>Vor {file} importiert und beibehalten: {outcome}.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/locations.py"/>
      <source>Euramis Desk memories</source>
      <translation>Euramis-Desk-TMs</translation>
    </message>
    <message>
      <location filename="../../ui/memory/locations.py"/>
      <source>Confirmed translations</source>
      <translation>Bestätigte Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>exact</source>
      <translation>exakt</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>fuzzy</source>
      <translation>fuzzy</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>with replacements</source>
      <translation>mit Ersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>reverse translation</source>
      <translation>umgekehrte Übersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>indirect translation</source>
      <translation>indirekte Übersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Memory matches</source>
      <translation>TM-Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Looking up…</source>
      <translation>Treffer werden gesucht…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>No match of {score}% or more.</source>
      <translation>Kein Treffer mit mindestens {score}%.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>context match</source>
      <translation>Kontexttreffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>with the next sentence</source>
      <translation>mit dem nächsten Satz</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>penalty {points}</source>
      <translation>Abzug {points}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Take</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Take ({keys})</source>
      <translation>Übernehmen ({keys})</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Edit…</source>
      <translation>Bearbeiten…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Delete…</source>
      <translation>Löschen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Translations that you confirm are found here at once. Memory ▸ Choose Memories adds others.</source>
      <translation>Bestätigte Übersetzungen werden hier sofort gefunden. Weitere kommen über TM ▸ TMs wählen hinzu.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/matches.py"/>
      <source>Only some units are searched ({filters}); see Memory ▸ Look-up Options.</source>
      <translation>Nur ein Teil der Einheiten wird durchsucht ({filters}); siehe TM ▸ Suchoptionen.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/mending.py"/>
      <source>Edit a Unit of {memory}</source>
      <translation>Einheit in {memory} bearbeiten</translation>
    </message>
    <message>
      <location filename="../../ui/memory/mending.py"/>
      <source>Delete this unit from {memory}?</source>
      <translation>Diese Einheit aus {memory} löschen?</translation>
    </message>
    <message>
      <location filename="../../ui/memory/mending.py"/>
      <source>Deleting</source>
      <translation>Wird gelöscht</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>This language pair, in this &amp;direction</source>
      <translation>Dieses Sprachpaar in &amp;dieser Richtung</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>This language pair, in &amp;either direction</source>
      <translation>Dieses Sprachpaar in &amp;beiden Richtungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>These languages in &amp;any unit, even if both are translations</source>
      <translation>Diese Sprachen in jeder &amp;Einheit, auch wenn beide Übersetzungen sind</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Penalties</source>
      <translation>Abzüge</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>A penalty is taken off every match from a memory or an imported file, so that an unchecked alignment does not pass as 100%.</source>
      <translation>Ein Abzug mindert jeden Treffer aus einem TM oder einer importierten Datei, damit ein ungeprüftes Alignment nicht als 100% durchgeht.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Penalty for {name}</source>
      <translation>Abzug für {name}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Look-up Options</source>
      <translation>Suchoptionen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>&amp;Replace numbers, months and weekdays automatically</source>
      <translation>Zahlen, Monate und &amp;Wochentage automatisch ersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>&amp;Matches</source>
      <translation>&amp;Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>&amp;Filters</source>
      <translation>&amp;Filter</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Pe&amp;nalties</source>
      <translation>Abzü&amp;ge</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>&amp;Lowest score</source>
      <translation>&amp;Mindesttrefferwert</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Number of matc&amp;hes</source>
      <translation>&amp;Höchstzahl der Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>An adirectional memory is always searched in every direction.</source>
      <translation>Ein ungerichtetes TM wird immer in allen Richtungen durchsucht.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>Reading the memories</source>
      <translation>TMs werden gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>All of {memory}</source>
      <translation>Alles aus {memory}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/options.py"/>
      <source>{origin}, in {memory}</source>
      <translation>{origin}, in {memory}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>This project's own options</source>
      <translation>Eigene Optionen dieses Projekts</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>&amp;Profile</source>
      <translation>&amp;Profil</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>Save As…</source>
      <translation>Speichern unter…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>The usual options</source>
      <translation>Die üblichen Optionen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>Save the Profile</source>
      <translation>Profil speichern</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>&amp;Name</source>
      <translation>&amp;Name</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>A profile keeps these options and the list of memories.</source>
      <translation>Ein Profil enthält diese Optionen und die Liste der TMs.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>There is a profile “{name}”. Replace it?</source>
      <translation>Es gibt bereits ein Profil „{name}“. Ersetzen?</translation>
    </message>
    <message>
      <location filename="../../ui/memory/profiles.py"/>
      <source>Delete the profile “{name}”? Projects keep their options.</source>
      <translation>Profil „{name}“ löschen? Projekte behalten ihre Optionen.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Segments matched</source>
      <translation>Segmente mit Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Words matched</source>
      <translation>Wörter mit Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Times cited</source>
      <translation>Zitierungen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Choose a memory above, or a folder of reference documents with their translations, named like report.en.docx and report.de.docx.</source>
      <translation>Wählen Sie oben ein TM oder einen Ordner mit Referenzdokumenten und ihren Übersetzungen, benannt wie bericht.en.docx und bericht.de.docx.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Rank Reference Documents</source>
      <translation>Referenzdokumente bewerten</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Add to the Project's Memories</source>
      <translation>Zu den TMs des Projekts hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Documents of</source>
      <translation>Dokumente aus</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Choose a memory</source>
      <translation>TM wählen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Choose a &amp;Folder…</source>
      <translation>&amp;Ordner wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Documents, most useful first</source>
      <translation>Dokumente, die nützlichsten zuerst</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>&amp;Documents of</source>
      <translation>&amp;Dokumente aus</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Points count the words that have a match, weighted by its score, and each citation in your text.</source>
      <translation>Punkte gibt es für Wörter mit Treffer, gewichtet nach dem Trefferwert, und für jede Zitierung in Ihrem Text.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>No unit here names its document.</source>
      <translation>Keine Einheit nennt hier ihr Dokument.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/ranking.py"/>
      <source>Ranking</source>
      <translation>Dokumente werden bewertet</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>Rows with an empty side are left out, and so are matches that nobody has edited or confirmed.</source>
      <translation>Zeilen mit einer leeren Seite werden ausgelassen, ebenso Treffer, die niemand bearbeitet oder bestätigt hat.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>Save to a Memory</source>
      <translation>In einem TM speichern</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/saving.py"/>
      <source>All {n} rows</source>
      <extracomment>For one: The only row</extracomment>
      <translation>
        <numerusform>Die einzige Zeile</numerusform>
        <numerusform>Alle {n} Zeilen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/saving.py"/>
      <source>Only the {n} that are reviewed or confirmed</source>
      <extracomment>For one: Only the row that is reviewed or confirmed</extracomment>
      <translation>
        <numerusform>Nur die durchgesehene oder bestätigte Zeile</numerusform>
        <numerusform>Nur die {n} durchgesehenen oder bestätigten</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>Re&amp;place what was saved there from “{project}” before</source>
      <translation>&amp;Ersetzen, was dort zuvor aus „{project}“ gespeichert wurde</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>&amp;Rows</source>
      <translation>&amp;Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>These rows came from {memory}. Saving them there keeps the old units.</source>
      <translation>Diese Zeilen stammen aus {memory}. Beim Speichern dort bleiben die alten Einheiten erhalten.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>&amp;Write Back in Their Place</source>
      <translation>An ihre &amp;Stelle zurückschreiben</translation>
    </message>
    <message>
      <location filename="../../ui/memory/saving.py"/>
      <source>Saved to {memory}: {outcome}.</source>
      <translation>In {memory} gespeichert: {outcome}.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/memory/saving.py"/>
      <source>That replaces {n} units saved before.</source>
      <extracomment>For one: That replaces {n} unit saved before.</extracomment>
      <translation>
        <numerusform>Das ersetzt {n} früher gespeicherte Einheit.</numerusform>
        <numerusform>Das ersetzt {n} früher gespeicherte Einheiten.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/memory/shelf.py"/>
      <source>{path} is this project, whose confirmed translations are found anyway.</source>
      <translation>{path} ist dieses Projekt, dessen bestätigte Übersetzungen ohnehin gefunden werden.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/shelf.py"/>
      <source>{name} is read anew whenever this project opens. To save that time, import it into a memory, and remove it in Memory ▸ Choose Memories.</source>
      <translation>{name} wird bei jedem Öffnen des Projekts neu gelesen. Importieren Sie die Datei in ein TM und entfernen Sie sie unter TM ▸ TMs wählen, um diese Zeit zu sparen.</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Created</source>
      <translation>Erstellt</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Created by</source>
      <translation>Erstellt von</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Changed</source>
      <translation>Geändert</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Changed by</source>
      <translation>Geändert von</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Note</source>
      <translation>Notiz</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>(none)</source>
      <translation>(ohne)</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>{attribute}: {values}</source>
      <translation>{attribute}: {values}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>{attribute}: not {values}</source>
      <translation>{attribute}: nicht {values}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Year: from {first}</source>
      <translation>Jahr: ab {first}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Year: until {last}</source>
      <translation>Jahr: bis {last}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Year: only {first}</source>
      <translation>Jahr: nur {first}</translation>
    </message>
    <message>
      <location filename="../../ui/memory/titles.py"/>
      <source>Year: between {first} and {last}</source>
      <translation>Jahr: zwischen {first} und {last}</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py"/>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py"/>
      <source>&amp;Go</source>
      <translation>&amp;Gehe zu</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py"/>
      <source>&amp;Alignment</source>
      <translation>A&amp;lignment</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py"/>
      <source>&amp;Spelling</source>
      <translation>&amp;Schreibweise</translation>
    </message>
    <message>
      <location filename="../../ui/menus.py"/>
      <source>Te&amp;rms</source>
      <translation>&amp;Termini</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/alternatives.py"/>
      <source>Alternatives</source>
      <translation>Alternativen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/choices.py"/>
      <source>Modern spelling of {word}</source>
      <translation>Moderne Schreibweise von {word}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/choices.py"/>
      <source>This Place (Enter)</source>
      <translation>Diese Stelle (Eingabe)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/choices.py"/>
      <source>All {number} Places and Similar Words (Shift+Enter)</source>
      <translation>Alle {number} Stellen und ähnliche Wörter (Umschalt+Eingabe)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/choices.py"/>
      <source>Here and Similar Words (Shift+Enter)</source>
      <translation>Auch ähnliche Wörter (Umschalt+Eingabe)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Put the cursor on the word with which the new row is to begin.</source>
      <translation>Setzen Sie den Cursor auf das Wort, mit dem die neue Zeile beginnen soll.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Folio</source>
      <translation>Folio</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Go to Folio</source>
      <translation>Gehe zu Folio</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Folio</source>
      <translation>&amp;Folio</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>This text has no folio {name}.</source>
      <translation>Dieser Text hat kein Folio {name}.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Train and Use</source>
      <translation>Trainieren und verwenden</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Correct the &amp;Word…</source>
      <translation>&amp;Wort korrigieren…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Correct</source>
      <translation>Korrigieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Review Doubtful Words…</source>
      <translation>&amp;Zweifelhafte Wörter durchsehen…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Review</source>
      <translation>Durchsehen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Show the &amp;Facsimile</source>
      <translation>&amp;Faksimile anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Take Alternative {number}</source>
      <translation>Alternative {number} übernehmen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Edit the Row…</source>
      <translation>Zei&amp;le bearbeiten…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Split the Row Before This Word</source>
      <translation>Zeile vor &amp;diesem Wort aufteilen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Merge with the Row Below</source>
      <translation>Mit der Zeile darunter &amp;verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Go to Folio…</source>
      <translation>&amp;Gehe zu Folio…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Switch &amp;Between Text and Facsimile</source>
      <translation>Zwischen Te&amp;xt und Faksimile wechseln</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Choose the Folder of &amp;Images…</source>
      <translation>&amp;Bildordner wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Dictionary…</source>
      <translation>Wörterb&amp;uch…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Tr&amp;y a Word…</source>
      <translation>Wort &amp;testen…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Language and Model…</source>
      <translation>&amp;Sprache und Modell…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>&amp;Train a Model…</source>
      <translation>&amp;Modell trainieren…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>Modernize &amp;Again</source>
      <translation>Er&amp;neut modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/commands.py"/>
      <source>E&amp;xport the Edition…</source>
      <translation>&amp;Edition exportieren…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/correcting.py"/>
      <source>Looking for alternatives</source>
      <translation>Alternativen werden gesucht</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/correcting.py"/>
      <source>There is no alternative {number}.</source>
      <translation>Es gibt keine Alternative {number}.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/correcting.py"/>
      <source>Correcting</source>
      <translation>Korrektur läuft</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/correcting.py"/>
      <source>Modernizing</source>
      <translation>Modernisierung läuft</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/correcting.py"/>
      <source>{n} words changed.</source>
      <extracomment>For one: {n} word changed.</extracomment>
      <translation>
        <numerusform>{n} Wort geändert.</numerusform>
        <numerusform>{n} Wörter geändert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/modernize/correcting.py"/>
      <source>Your corrections and confirmed rows are kept.</source>
      <translation>Ihre Korrekturen und bestätigten Zeilen bleiben erhalten.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/correcting.py"/>
      <source>{n} places changed.</source>
      <extracomment>For one: {n} place changed.</extracomment>
      <translation>
        <numerusform>{n} Stelle geändert.</numerusform>
        <numerusform>{n} Stellen geändert.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/correcting.py"/>
      <source>{n} places accepted.</source>
      <extracomment>For one: {n} place accepted.</extracomment>
      <translation>
        <numerusform>{n} Stelle angenommen.</numerusform>
        <numerusform>{n} Stellen angenommen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/correcting.py"/>
      <source>{n} similar words changed ({words}).</source>
      <extracomment>For one: {n} similar word changed ({words}).</extracomment>
      <translation>
        <numerusform>{n} ähnliches Wort geändert ({words}).</numerusform>
        <numerusform>{n} ähnliche Wörter geändert ({words}).</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Your dictionary holds for all your texts in this language, and comes before the built-in entries. Separate several modern forms with |, the likeliest first.</source>
      <translation>Ihr Wörterbuch gilt für alle Ihre Texte in dieser Sprache und hat Vorrang vor den mitgelieferten Einträgen. Trennen Sie mehrere moderne Formen mit |, die wahrscheinlichste zuerst.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Old word</source>
      <translation>Altes Wort</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Dictionary</source>
      <translation>Wörterbuch</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Entries</source>
      <translation>Einträge</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>&amp;Remove</source>
      <translation>&amp;Entfernen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Old word to add or look up</source>
      <translation>Altes Wort (suchen, ergänzen)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>No entry has this word. Type its modern spelling to add one.</source>
      <translation>Zu diesem Wort gibt es keinen Eintrag. Geben Sie seine moderne Schreibweise ein, um einen hinzuzufügen.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>&amp;Add</source>
      <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>corrected in this project</source>
      <translation>in diesem Projekt korrigiert</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Your changes are not saved.</source>
      <translation>Ihre Änderungen sind nicht gespeichert.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/dictionary.py"/>
      <source>Discard Them</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/exporting.py"/>
      <source>Export the Edition</source>
      <translation>Edition exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>Zoom out (-)</source>
      <translation>Verkleinern (-)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>Zoom in (+)</source>
      <translation>Vergrößern (+)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>Whole page (0)</source>
      <translation>Ganze Seite (0)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>Choose the folder of images</source>
      <translation>Bildordner wählen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>Folder of Facsimile Images</source>
      <translation>Ordner der Faksimilebilder</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>The arrow keys move the image, + and - zoom, 0 shows the whole page. Esc goes back.</source>
      <translation>Die Pfeiltasten verschieben das Bild, + und - zoomen, 0 zeigt die ganze Seite. Esc führt zurück.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/facsimile.py"/>
      <source>These rows have no folio. Edit the first ({keys}) and begin it with a mark such as [12r].</source>
      <translation>Diese Zeilen haben kein Folio. Bearbeiten Sie die erste ({keys}) und beginnen Sie sie mit einer Angabe wie [12r].</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/folio_list.py"/>
      <source>Folios</source>
      <translation>Folios</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/folio_list.py"/>
      <source>To check</source>
      <translation>Zu prüfen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/folios.py"/>
      <source>Row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/folios.py"/>
      <source>Rows {first}–{last}</source>
      <translation>Zeilen {first}–{last}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/footer.py"/>
      <source>The transcription has changed. {keys} brings this row up to date.</source>
      <translation>Die Transkription wurde geändert. {keys} aktualisiert diese Zeile.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/footer.py"/>
      <source>Click a word, or press Enter, to correct it.</source>
      <translation>Zum Korrigieren ein Wort anklicken oder die Eingabetaste drücken.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/images.py"/>
      <source>{path} cannot be read: {cause}</source>
      <translation>{path} kann nicht gelesen werden: {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/images.py"/>
      <source>No image in {folder} has {folio} in its name.</source>
      <translation>Kein Bild in {folder} hat {folio} im Namen.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/images.py"/>
      <source>{path} cannot be read as an image: {cause}</source>
      <translation>{path} kann nicht als Bild gelesen werden: {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/looks.py"/>
      <source>Legend</source>
      <translation>Legende</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/looks.py"/>
      <source>Estimated precision: the chance that the modern word is right</source>
      <translation>Geschätzte Genauigkeit: die Wahrscheinlichkeit, dass das moderne Wort stimmt</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method.py"/>
      <source>The model {path} is missing. Put it back or beside the project, or choose another or none with Spelling ▸ Language and Model.</source>
      <translation>Das Modell {path} fehlt. Legen Sie es zurück oder neben das Projekt, oder wählen Sie ein anderes oder keines unter Schreibweise ▸ Sprache und Modell.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Respell only</source>
      <translation>Nur die Schreibweise anpassen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Replace obsolete words too</source>
      <translation>Auch veraltete Wörter ersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>None: the built-in rules alone</source>
      <translation>Keines: nur die mitgelieferten Regeln</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Use &amp;None</source>
      <translation>&amp;Keines verwenden</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Choose &amp;Model…</source>
      <translation>&amp;Modell wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>&amp;Train…</source>
      <translation>&amp;Trainieren…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>&amp;Words</source>
      <translation>&amp;Wörter</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Missing: {path}</source>
      <translation>Fehlt: {path}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>A model keeps the language for which it was trained.</source>
      <translation>Ein Modell behält die Sprache, für die es trainiert wurde.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Choose a Model</source>
      <translation>Modell wählen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Language and Model</source>
      <translation>Sprache und Modell</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/method_form.py"/>
      <source>Modernize Again</source>
      <translation>Erneut modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/pasting.py"/>
      <source>The pasted text</source>
      <translation>Der eingefügte Text</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/picture.py"/>
      <source>Facsimile</source>
      <translation>Faksimile</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Review Doubtful Words</source>
      <translation>Zweifelhafte Wörter durchsehen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Take (Enter)</source>
      <translation>Übernehmen (Eingabe)</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>&amp;Show in the Text</source>
      <translation>Im &amp;Text anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Enter takes the spelling for the ticked places. ↑ and ↓ pass over a word. {first} to {last} take an alternative. Tab goes to the places, where Space unticks one.</source>
      <translation>Die Eingabetaste übernimmt die Schreibweise für die angehakten Stellen. ↑ und ↓ überspringen ein Wort. {first} bis {last} übernehmen eine Alternative. Tab führt zu den Stellen, wo die Leertaste ein Häkchen entfernt.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Looking for doubtful words</source>
      <translation>Zweifelhafte Wörter werden gesucht</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Words to check: {words}  ·  Places: {places}</source>
      <translation>Zu prüfende Wörter: {words}  ·  Stellen: {places}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Its other places stay as they are: {readings}.</source>
      <translation>Die übrigen Stellen bleiben unverändert: {readings}.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Type a spelling, and tick at least one place.</source>
      <translation>Geben Sie eine Schreibweise ein und haken Sie mindestens eine Stelle an.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review.py"/>
      <source>Undone: the decision on {word}.</source>
      <translation>Rückgängig gemacht: die Entscheidung zu {word}.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Places</source>
      <translation>Stellen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Proposal</source>
      <translation>Vorschlag</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Precision</source>
      <translation>Genauigkeit</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Doubtful words</source>
      <translation>Zweifelhafte Wörter</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>No word is left to check.</source>
      <translation>Kein Wort ist mehr zu prüfen.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Before</source>
      <translation>Davor</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>After</source>
      <translation>Danach</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/review_lists.py"/>
      <source>Places of the word</source>
      <translation>Stellen des Wortes</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/row_dialog.py"/>
      <source>Edit Row {row}</source>
      <translation>Zeile {row} bearbeiten</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/row_dialog.py"/>
      <source>A changed transcription is modernized again. What you have corrected or typed is kept.</source>
      <translation>Eine geänderte Transkription wird erneut modernisiert. Was Sie korrigiert oder eingegeben haben, bleibt erhalten.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/row_dialog.py"/>
      <source>The transcription is empty. To remove a row, delete it in the Align view.</source>
      <translation>Die Transkription ist leer. Eine Zeile löschen Sie in der Ansicht „Alignieren“.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/sheet.py"/>
      <source>Transcription and modern spelling</source>
      <translation>Transkription und moderne Schreibweise</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Modernizer models</source>
      <translation>Modernisierungsmodelle</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Projects, tables and alignments</source>
      <translation>Projekte, Tabellen und Alignments</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>An old sentence, then its modern version</source>
      <translation>Einen alten Satz, dann seine moderne Fassung</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>An old word, a tab and its modern form</source>
      <translation>Ein altes Wort, einen Tabulator und die moderne Form</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Train a Model</source>
      <translation>Modell trainieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Train</source>
      <translation>Trainieren</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Learn from this &amp;project (confirmed rows: {rows}, corrections: {corrections})</source>
      <translation>Aus diesem &amp;Projekt lernen (bestätigte Zeilen: {rows}, Korrekturen: {corrections})</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Files to learn from</source>
      <translation>Dateien, aus denen gelernt wird</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>A line holds</source>
      <translation>Eine Zeile enthält</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Model file</source>
      <translation>Modelldatei</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>A line &amp;holds</source>
      <translation>Eine &amp;Zeile enthält</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>&amp;Change…</source>
      <translation>Ä&amp;ndern…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>&amp;Add Files…</source>
      <translation>&amp;Dateien hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Drop files here: other projects, or tables and alignments with the old text first.</source>
      <translation>Ziehen Sie Dateien hierher: andere Projekte oder Tabellen und Alignments mit dem alten Text zuerst.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>My model</source>
      <translation>Mein Modell</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>There is nothing to learn from. Add a file, or confirm some rows first.</source>
      <translation>Es gibt nichts, woraus sich lernen ließe. Fügen Sie eine Datei hinzu oder bestätigen Sie zuerst einige Zeilen.</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Training</source>
      <translation>Training läuft</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Files to Learn From</source>
      <translation>Dateien, aus denen gelernt wird</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/training.py"/>
      <source>Model File</source>
      <translation>Modelldatei</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>As an old word</source>
      <translation>Als altes Wort</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>As a modern word</source>
      <translation>Als modernes Wort</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Try a Word</source>
      <translation>Wort testen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Word to try</source>
      <translation>Wort zum Testen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Type a word</source>
      <translation>Wort eingeben</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Show &amp;My Rules</source>
      <translation>&amp;Meine Regeln anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>&amp;Read the Rules Again</source>
      <translation>&amp;Regeln neu lesen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Rules of your own go in {path}</source>
      <translation>Eigene Regeln gehören in {path}</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Proposals from all sources, for the word without its neighbours</source>
      <translation>Vorschläge aus allen Quellen, für das Wort ohne seine Nachbarn</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Reading the rules</source>
      <translation>Regeln werden gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>Type a word to see what each rule makes of it.</source>
      <translation>Geben Sie ein Wort ein, um zu sehen, was jede Regel daraus macht.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/trial.py"/>
      <source>{word} ({n} rewrites)</source>
      <extracomment>For one: {word} ({n} rewrite)</extracomment>
      <translation>
        <numerusform>{word} ({n} Umformung)</numerusform>
        <numerusform>{word} ({n} Umformungen)</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/modernize/trial.py"/>
      <source>In the word list: {words}</source>
      <translation>In der Wortliste: {words}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/trial.py"/>
      <source>{words} and {n} more</source>
      <extracomment>For one: {words} and {n} more</extracomment>
      <translation>
        <numerusform>{words} und {n} weiteres</numerusform>
        <numerusform>{words} und {n} weitere</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/modernize/view.py"/>
      <source>{open} of {n} words to check</source>
      <extracomment>For one: {open} of {n} word to check</extracomment>
      <translation>
        <numerusform>{open} von {n} Wort zu prüfen</numerusform>
        <numerusform>{open} von {n} Wörtern zu prüfen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/modernize/view.py"/>
      <source>Reading the text</source>
      <translation>Text wird gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>Preferences</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>&amp;Paging down marks the rows passed as reviewed</source>
      <translation>&amp;Weiterblättern markiert die überblätterten Zeilen als durchgesehen</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>Colours</source>
      <translation>Farben</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>Stored with your translations</source>
      <translation>Wird mit Ihren Übersetzungen gespeichert</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>Your &amp;name</source>
      <translation>Ihr &amp;Name</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>&amp;Colours</source>
      <translation>&amp;Farben</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>&amp;Font of the texts</source>
      <translation>Schrif&amp;tart</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>Text &amp;size</source>
      <translation>Schrift&amp;größe</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>&amp;Rows on the screen</source>
      <translation>&amp;Zeilen pro Seite</translation>
    </message>
    <message>
      <location filename="../../ui/preferences.py"/>
      <source>The language changes when you next start Euramis Desk.</source>
      <translation>Die Sprache ändert sich beim nächsten Start von Euramis Desk.</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Save As</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Your work now goes to {path}.</source>
      <translation>Ihre Arbeit wird nun in {path} gespeichert.</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Every edit is saved at once, in {path}.</source>
      <translation>Jede Änderung wird sofort in {path} gespeichert.</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>{name} (without history)</source>
      <translation>{name} (ohne Verlauf)</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Save a Copy without History</source>
      <translation>Kopie ohne Verlauf speichern</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>{name} holds the project as it is now, and nothing earlier.</source>
      <translation>{name} enthält das Projekt, wie es jetzt ist, und nichts Früheres.</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Export…</source>
      <translation>E&amp;xportieren…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Document Attributes…</source>
      <translation>&amp;Dokumentattribute…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Save As…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;History…</source>
      <translation>&amp;Verlauf…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Save a Copy &amp;without History…</source>
      <translation>&amp;Kopie ohne Verlauf speichern…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Redo</source>
      <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Find &amp;Next</source>
      <translation>Weitersuche&amp;n</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Find Pre&amp;vious</source>
      <translation>Rü&amp;ckwärts suchen</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>R&amp;eplace…</source>
      <translation>Erse&amp;tzen…</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>C&amp;onfirm and Go On</source>
      <translation>&amp;Bestätigen und weiter</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Confirm</source>
      <translation>Bestätigen</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Reopen</source>
      <translation>Status zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Align</source>
      <translation>&amp;Alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Modernize</source>
      <translation>&amp;Modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Translate</source>
      <translation>Ü&amp;bersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Next Screen</source>
      <translation>&amp;Nächste Seite</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Previous Screen</source>
      <translation>&amp;Vorige Seite</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Mark Passed Rows as Reviewed</source>
      <translation>Überblätterte Zeilen als &amp;durchgesehen markieren</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Next to &amp;Check</source>
      <translation>Nächste zu &amp;prüfende Stelle</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Next to Check</source>
      <translation>Nächste Stelle</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>Previous to C&amp;heck</source>
      <translation>Vorige zu prüfende &amp;Stelle</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;First Row</source>
      <translation>&amp;Erste Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Last Row</source>
      <translation>&amp;Letzte Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/project/commands.py"/>
      <source>&amp;Row…</source>
      <translation>&amp;Zeile…</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Go to Row</source>
      <translation>Gehe zu Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>&amp;Row</source>
      <translation>&amp;Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Document Attributes</source>
      <translation>Dokumentattribute</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Language of column {number}</source>
      <translation>Sprache der Spalte {number}</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Column {number}: {name}</source>
      <translation>Spalte {number}: {name}</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Add a Translation</source>
      <translation>Übersetzung hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Add Column</source>
      <translation>Spalte hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>Language of the translation</source>
      <translation>Sprache der Übersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/project/dialogs.py"/>
      <source>&amp;Translate into</source>
      <translation>&amp;Zielsprache</translation>
    </message>
    <message>
      <location filename="../../ui/project/exporting.py"/>
      <source>Exported to {path}.</source>
      <translation>Nach {path} exportiert.</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Find</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Replace with</source>
      <translation>Ersetzen durch</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Column to search</source>
      <translation>Zu durchsuchende Spalte</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Match case</source>
      <translation>Groß/klein</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Whole words</source>
      <translation>Ganze Wörter</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Regular expression</source>
      <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Replace All</source>
      <translation>Alle ersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Next</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Previous</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>All columns</source>
      <translation>Alle Spalten</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Found in row {row}.</source>
      <translation>In Zeile {row} gefunden.</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Not found.</source>
      <translation>Nicht gefunden.</translation>
    </message>
    <message>
      <location filename="../../ui/project/find_bar.py"/>
      <source>Replacing</source>
      <translation>Text wird ersetzt</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/project/find_bar.py"/>
      <source>{n} replacements.</source>
      <extracomment>For one: {n} replacement.</extracomment>
      <translation>
        <numerusform>{n} Ersetzung.</numerusform>
        <numerusform>{n} Ersetzungen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Reading the history</source>
      <translation>Verlauf wird gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>History of {name}</source>
      <translation>Verlauf von {name}</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>&amp;Restore as a Copy…</source>
      <translation>Als Kopie &amp;wiederherstellen…</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Earlier states</source>
      <translation>Frühere Stände</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Reason</source>
      <translation>Anlass</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>What differs from now</source>
      <translation>Unterschied zu jetzt</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>There are no earlier states yet. They are kept as you work.</source>
      <translation>Es gibt noch keine früheren Stände. Sie werden gesichert, während Sie arbeiten.</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Differences</source>
      <translation>Unterschiede</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Restoring makes a new project, and leaves this one as it is.</source>
      <translation>Das Wiederherstellen legt ein neues Projekt an und lässt dieses, wie es ist.</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Restore as a Copy</source>
      <translation>Als Kopie wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Comparing</source>
      <translation>Wird verglichen</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Its text is the same as now.</source>
      <translation>Der Text ist derselbe wie jetzt.</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>d MMM yyyy, HH:mm</source>
      <translation>d. MMM yyyy, HH:mm</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Row</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Then</source>
      <translation>Damals</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../../ui/project/history.py"/>
      <source>More rows differ. Restore a copy to see them all.</source>
      <translation>Weitere Zeilen unterscheiden sich. Stellen Sie eine Kopie wieder her, um alle zu sehen.</translation>
    </message>
    <message>
      <location filename="../../ui/project/model.py"/>
      <source>Editing</source>
      <translation>Wird bearbeitet</translation>
    </message>
    <message>
      <location filename="../../ui/project/panes.py"/>
      <source>Memory Matches</source>
      <translation>TM-Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/project/panes.py"/>
      <source>Terms</source>
      <translation>Termini</translation>
    </message>
    <message>
      <location filename="../../ui/project/panes.py"/>
      <source>Repeated Terms</source>
      <translation>Wiederholte Termini</translation>
    </message>
    <message>
      <location filename="../../ui/project/status.py"/>
      <source>rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/project/status.py"/>
      <source>Rows on the screen</source>
      <translation>Zeilen pro Seite</translation>
    </message>
    <message>
      <location filename="../../ui/project/status.py"/>
      <source>pt</source>
      <translation>pt</translation>
    </message>
    <message>
      <location filename="../../ui/project/status.py"/>
      <source>Text size</source>
      <translation>Schriftgröße</translation>
    </message>
    <message>
      <location filename="../../ui/project/workspace.py"/>
      <source>Undone: {edit}.</source>
      <translation>Rückgängig gemacht: {edit}.</translation>
    </message>
    <message>
      <location filename="../../ui/project/workspace.py"/>
      <source>Redone: {edit}.</source>
      <translation>Wiederhergestellt: {edit}.</translation>
    </message>
    <message>
      <location filename="../../ui/rescue.py"/>
      <source>{name} (rescued)</source>
      <translation>{name} (gerettet)</translation>
    </message>
    <message>
      <location filename="../../ui/rescue.py"/>
      <source>The new file is “{name}”, in the folder “{folder}”.</source>
      <translation>Die neue Datei ist „{name}“ im Ordner „{folder}“.</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>Align Documents</source>
      <translation>Dokumente alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>Original</source>
      <translation>Original</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>&amp;Swap</source>
      <translation>&amp;Tauschen</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>Exchange the original and the translation.</source>
      <translation>Original und Übersetzung tauschen.</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>Add a &amp;Translation</source>
      <translation>Übersetzung &amp;hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>&amp;Remove the Last</source>
      <translation>&amp;Letzte entfernen</translation>
    </message>
    <message>
      <location filename="../../ui/start/align_dialog.py"/>
      <source>Translation {number}</source>
      <translation>Übersetzung {number}</translation>
    </message>
    <message>
      <location filename="../../ui/start/columns.py"/>
      <source>Choose the Languages</source>
      <translation>Sprachen wählen</translation>
    </message>
    <message>
      <location filename="../../ui/start/columns.py"/>
      <source>{name} has {count} languages. Tick those that are to stand beside its source, {language}.</source>
      <translation>{name} enthält {count} Sprachen. Haken Sie an, welche neben der Ausgangssprache {language} stehen sollen.</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>{field}: choose a file</source>
      <translation>{field}: Datei wählen</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>{field}: beginning</source>
      <translation>{field}: Anfang</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>Drop a document here</source>
      <translation>Dokument hierher ziehen</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>{field}: language</source>
      <translation>{field}: Sprache</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>Sentence Rules…</source>
      <translation>Segmentierung…</translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>{field}: choose a file.</source>
      <translation>{field}: Wählen Sie eine Datei.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/start/document_field.py"/>
      <source>{n} words</source>
      <extracomment>For one: {n} word</extracomment>
      <translation>
        <numerusform>{n} Wort</numerusform>
        <numerusform>{n} Wörter</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/start/document_field.py"/>
      <source>If letters look wrong, try another encoding:</source>
      <translation>Bei falschen Zeichen eine andere Kodierung wählen:</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Euramis Desk projects</source>
      <translation>Euramis-Desk-Projekte</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Preparing the project</source>
      <translation>Projekt wird vorbereitet</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Project file</source>
      <translation>Projektdatei</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Every edit is saved to this file at once.</source>
      <translation>Jede Änderung wird sofort in dieser Datei gespeichert.</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Change…</source>
      <translation>Ändern…</translation>
    </message>
    <message>
      <location filename="../../ui/start/job_dialog.py"/>
      <source>Project File</source>
      <translation>Projektdatei</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>The transcription holds nothing but markup.</source>
      <translation>Die Transkription enthält nur Auszeichnungen.</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>Modernize a Text</source>
      <translation>Text modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>Modernize</source>
      <translation>Modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>Paste the transcription here: plain text, wiki markup or TEI. Folio marks such as [12r] divide it into pages.</source>
      <translation>Fügen Sie die Transkription hier ein: reinen Text, Wikitext oder TEI. Folioangaben wie [12r] gliedern sie in Seiten.</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>&amp;Open a File</source>
      <translation>&amp;Datei öffnen</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>&amp;Paste Text</source>
      <translation>Text &amp;einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/start/modernize_dialog.py"/>
      <source>Paste a transcription first.</source>
      <translation>Fügen Sie zuerst eine Transkription ein.</translation>
    </message>
    <message>
      <location filename="../../ui/start/opening.py"/>
      <source>All that can be opened</source>
      <translation>Alle unterstützten Dateien</translation>
    </message>
    <message>
      <location filename="../../ui/start/opening.py"/>
      <source>Open either documents or alignments, not both at once.</source>
      <translation>Öffnen Sie entweder Dokumente oder Alignments, nicht beides zugleich.</translation>
    </message>
    <message>
      <location filename="../../ui/start/opening.py"/>
      <source>Choose a Job</source>
      <translation>Aufgabe wählen</translation>
    </message>
    <message>
      <location filename="../../ui/start/opening.py"/>
      <source>What would you like to do with {name}?</source>
      <translation>Was möchten Sie mit {name} tun?</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Align two documents</source>
      <translation>Zwei Dokumente alignieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Pair a text with its translation, correct the pairs screen by screen, and keep them in a memory.</source>
      <translation>Einen Text mit seiner Übersetzung paaren, die Paare Seite für Seite korrigieren und in einem Translation Memory (TM) speichern.</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Choose Documents…</source>
      <translation>Dokumente wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Modernize a text</source>
      <translation>Einen Text modernisieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>See a transcription beside its modern spelling, each word coloured by its estimated precision.</source>
      <translation>Eine Transkription neben ihrer modernen Schreibweise sehen, jedes Wort nach geschätzter Genauigkeit gefärbt.</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Open or Paste…</source>
      <translation>Öffnen oder einfügen…</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Translate a document</source>
      <translation>Ein Dokument übersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Work sentence by sentence, with earlier translations offered from your memories as you go.</source>
      <translation>Satz für Satz arbeiten und dabei frühere Übersetzungen aus Ihren TMs angeboten bekommen.</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Choose a Document…</source>
      <translation>Dokument wählen…</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Recent projects</source>
      <translation>Letzte Projekte</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Choose a job, or drop files here. Your work stays on this computer.</source>
      <translation>Wählen Sie eine Aufgabe oder ziehen Sie Dateien hierher. Ihre Arbeit bleibt auf diesem Computer.</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Open…</source>
      <translation>Öffnen…</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Manage Memories…</source>
      <translation>TMs verwalten…</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>The projects that you work on will be listed here.</source>
      <translation>Hier erscheinen die Projekte, an denen Sie arbeiten.</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>Try a Sample</source>
      <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/page.py"/>
      <source>{job}: try a sample</source>
      <translation>{job}: Beispiel ausprobieren</translation>
    </message>
    <message>
      <location filename="../../ui/start/samples.py"/>
      <source>Samples</source>
      <translation>Beispiele</translation>
    </message>
    <message>
      <location filename="../../ui/start/samples.py"/>
      <source>Sample memory</source>
      <translation>Beispiel-TM</translation>
    </message>
    <message>
      <location filename="../../ui/start/samples.py"/>
      <source>Sample alignment</source>
      <translation>Beispiel-Alignment</translation>
    </message>
    <message>
      <location filename="../../ui/start/samples.py"/>
      <source>Sample fencing book</source>
      <translation>Beispiel-Fechtbuch</translation>
    </message>
    <message>
      <location filename="../../ui/start/samples.py"/>
      <source>Sample translation</source>
      <translation>Beispielübersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/start/translate_dialog.py"/>
      <source>Translate a Document</source>
      <translation>Dokument übersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/start/translate_dialog.py"/>
      <source>Translate</source>
      <translation>Übersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/start/translate_dialog.py"/>
      <source>Translation and memories</source>
      <translation>Übersetzung und TMs</translation>
    </message>
    <message>
      <location filename="../../ui/start/translate_dialog.py"/>
      <source>Translate &amp;into</source>
      <translation>&amp;Zielsprache</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Keep &amp;Mine</source>
      <translation>&amp;Meine behalten</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Keep &amp;Theirs</source>
      <translation>A&amp;ndere behalten</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Keep &amp;Both</source>
      <translation>&amp;Beide behalten</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Settle a Conflict</source>
      <translation>Konflikt lösen</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>a colleague</source>
      <translation>jemand aus dem Team</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>You changed a unit that {name} has changed too. Yours is held back until you decide.</source>
      <translation>Sie haben eine Einheit geändert, die auch {name} geändert hat. Ihre Fassung wird zurückgehalten, bis Sie entscheiden.</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>You changed a unit that {name} has deleted. Yours is held back until you decide.</source>
      <translation>Sie haben eine Einheit geändert, die {name} gelöscht hat. Ihre Fassung wird zurückgehalten, bis Sie entscheiden.</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Decide the same for &amp;all {number} conflicts</source>
      <translation>Für alle {number} &amp;Konflikte gleich entscheiden</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Mine</source>
      <translation>Meine Fassung</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Theirs, now in the memory</source>
      <translation>Andere Fassung, jetzt im TM</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>Later</source>
      <translation>Später</translation>
    </message>
    <message>
      <location filename="../../ui/team/conflicts.py"/>
      <source>The unit is deleted.</source>
      <translation>Die Einheit ist gelöscht.</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>Connected</source>
      <translation>Verbunden</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>Server away</source>
      <translation>Server nicht erreichbar</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>Refused by the server</source>
      <translation>Vom Server abgewiesen</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>Password needed</source>
      <translation>Passwort erforderlich</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>A colleague has changed a unit that you changed too. Your version is held back: decide under Memory ▸ Shared Memory Status.</source>
      <translation>Jemand aus dem Team hat eine Einheit geändert, die auch Sie geändert haben. Ihre Fassung wird zurückgehalten: Entscheiden Sie unter TM ▸ Status des Team-TMs.</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>The server has rejected or lost some translations. They are set aside on this computer, and all others are sent as usual: decide under Memory ▸ Shared Memory Status.</source>
      <translation>Der Server hat einige Übersetzungen abgelehnt oder verloren. Sie sind auf diesem Computer zurückgestellt, alle anderen werden wie gewohnt gesendet: Entscheiden Sie unter TM ▸ Status des Team-TMs.</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>The state of your shared memories</source>
      <translation>Der Status Ihrer Team-TMs</translation>
    </message>
    <message>
      <location filename="../../ui/team/indicator.py"/>
      <source>Shared memories: {state}</source>
      <translation>Team-TMs: {state}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/team/indicator.py"/>
      <source>{n} translations waiting</source>
      <extracomment>For one: {n} translation waiting</extracomment>
      <translation>
        <numerusform>{n} Übersetzung wartet</numerusform>
        <numerusform>{n} Übersetzungen warten</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/team/indicator.py"/>
      <source>{n} conflicts</source>
      <extracomment>For one: {n} conflict</extracomment>
      <translation>
        <numerusform>{n} Konflikt</numerusform>
        <numerusform>{n} Konflikte</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/team/indicator.py"/>
      <source>{n} translations set aside</source>
      <extracomment>For one: {n} translation set aside</extracomment>
      <translation>
        <numerusform>{n} Übersetzung zurückgestellt</numerusform>
        <numerusform>{n} Übersetzungen zurückgestellt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Reference</source>
      <translation>Referenz</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Virtual</source>
      <translation>Virtuell</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Personal</source>
      <translation>Persönlich</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>New Shared Memory</source>
      <translation>Neues Team-TM</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Create</source>
      <translation>Erstellen</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Level</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>You will be its manager, and all colleagues can search it. A group or reference memory is filled by harvesting. A virtual memory shows its members' memories as one.</source>
      <translation>Sie verwalten dieses TM, und alle im Team können es durchsuchen. Ein Gruppen- oder Referenz-TM wird durch Übertragen gefüllt. Ein virtuelles TM zeigt die TMs seiner Mitglieder als eines.</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>&amp;Level</source>
      <translation>&amp;Ebene</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Give the memory a name.</source>
      <translation>Geben Sie dem TM einen Namen.</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Members of {name}</source>
      <translation>Mitglieder von {name}</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Tick the memories that it shows.</source>
      <translation>Haken Sie die TMs an, die es zeigt.</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Writers of {name}</source>
      <translation>Schreibrechte für {name}</translation>
    </message>
    <message>
      <location filename="../../ui/team/managing.py"/>
      <source>Tick who may write, besides you.</source>
      <translation>Haken Sie an, wer außer Ihnen schreiben darf.</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>Password</source>
      <translation>Passwort</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>Connect</source>
      <translation>Verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>{host} asks for the password of {user}.</source>
      <translation>{host} verlangt das Passwort von {user}.</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>&amp;Remember it in this computer's keyring</source>
      <translation>Im &amp;Schlüsselbund dieses Computers speichern</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>This computer has no keyring, so it is kept until you quit.</source>
      <translation>Dieser Computer hat keinen Schlüsselbund; das Passwort gilt daher bis zum Beenden.</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>&amp;Password</source>
      <translation>&amp;Passwort</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>{host} did not take that password. Please try again.</source>
      <translation>{host} hat dieses Passwort nicht angenommen. Bitte versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../../ui/team/password.py"/>
      <source>{trouble} It is kept until you quit.</source>
      <translation>{trouble} Es wird behalten, bis Sie das Programm beenden.</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Enter the address that your administrator gave you.</source>
      <translation>Geben Sie die Adresse ein, die Sie von Ihrer Administration erhalten haben.</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Who may write to a memory that you manage, or who is a member of it</source>
      <translation>Wer in ein von Ihnen verwaltetes TM schreiben darf oder dessen Mitglied ist</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Manager</source>
      <translation>Verwaltet von</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Your rights</source>
      <translation>Ihre Rechte</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Shared Memories</source>
      <translation>Team-TMs</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Server address</source>
      <translation>Serveradresse</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Memories on the server</source>
      <translation>TMs auf dem Server</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>&amp;New…</source>
      <translation>&amp;Neu…</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>&amp;People…</source>
      <translation>&amp;Personen…</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>&amp;Server</source>
      <translation>&amp;Server</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>C&amp;onnect</source>
      <translation>&amp;Verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Select a memory from the list.</source>
      <translation>Wählen Sie ein TM aus der Liste.</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Asking the server</source>
      <translation>Server wird abgefragt</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>This database has no memories yet.</source>
      <translation>Diese Datenbank enthält noch keine TMs.</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Search only</source>
      <translation>Nur suchen</translation>
    </message>
    <message>
      <location filename="../../ui/team/server_dialog.py"/>
      <source>Search and write</source>
      <translation>Suchen und schreiben</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>These translations are kept on this computer, but are not on the server. Your colleagues lack them.</source>
      <translation>Diese Übersetzungen sind auf diesem Computer erhalten, aber nicht auf dem Server. Ihren Kolleginnen und Kollegen fehlen sie.</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>Set aside because</source>
      <translation>Zurückgestellt, weil</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>Translations Set Aside</source>
      <translation>Zurückgestellte Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>Translations set aside</source>
      <translation>Zurückgestellte Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>&amp;Send Again</source>
      <translation>Erneut &amp;senden</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>&amp;Discard…</source>
      <translation>&amp;Verwerfen…</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/team/set_aside.py"/>
      <source>Discard {n} translations? This cannot be undone.</source>
      <extracomment>For one: Discard {n} translation? This cannot be undone.</extracomment>
      <translation>
        <numerusform>{n} Übersetzung verwerfen? Das lässt sich nicht rückgängig machen.</numerusform>
        <numerusform>{n} Übersetzungen verwerfen? Das lässt sich nicht rückgängig machen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../ui/team/set_aside.py"/>
      <source>it could not be deleted; {cause}</source>
      <translation>sie ließ sich nicht löschen; {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Your translations are sent as you confirm them, and your colleagues' arrive within seconds.</source>
      <translation>Ihre Übersetzungen werden beim Bestätigen gesendet, und die Ihres Teams treffen binnen Sekunden ein.</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>The server wants your password. Connect Now asks for it.</source>
      <translation>Der Server verlangt Ihr Passwort. „Jetzt verbinden“ fragt danach.</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>You can go on: look-up uses the copy on this computer, and your translations are sent later.</source>
      <translation>Sie können weiterarbeiten: Die Suche nutzt die Kopie auf diesem Computer, und Ihre Übersetzungen werden später gesendet.</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Shared Memory Status</source>
      <translation>Status des Team-TMs</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Shared memories</source>
      <translation>Team-TMs</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Translations waiting to be sent</source>
      <translation>Noch zu sendende Übersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Connect &amp;Now</source>
      <translation>&amp;Jetzt verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>&amp;Settle Conflicts…</source>
      <translation>&amp;Konflikte lösen…</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Translations Set &amp;Aside…</source>
      <translation>&amp;Zurückgestellte Übersetzungen…</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>&amp;Forget the Password</source>
      <translation>&amp;Passwort löschen</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>State</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Waiting to be sent</source>
      <translation>Noch zu senden</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>No translation is waiting to be sent.</source>
      <translation>Keine Übersetzung ist mehr zu senden.</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>Forgetting the password</source>
      <translation>Passwort wird gelöscht</translation>
    </message>
    <message>
      <location filename="../../ui/team/status_dialog.py"/>
      <source>The password of {account} is forgotten.</source>
      <translation>Das gespeicherte Passwort von {account} ist gelöscht.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>The latest change to the glossary is undone.</source>
      <translation>Die letzte Änderung am Glossar wurde rückgängig gemacht.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>The glossary has not been changed since the project was opened.</source>
      <translation>Das Glossar wurde seit dem Öffnen des Projekts nicht geändert.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Add to the Glossary…</source>
      <translation>Zum &amp;Glossar hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Insert a Term's Translation</source>
      <translation>Übersetzung eines Terminus &amp;einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Undo the Glossary's Latest Change</source>
      <translation>Letzte Glossaränderung &amp;rückgängig machen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Repeated Terms</source>
      <translation>&amp;Wiederholte Termini</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>Terms of This &amp;Segment</source>
      <translation>Termini dieses &amp;Segments</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Glossary…</source>
      <translation>G&amp;lossar…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/commands.py"/>
      <source>&amp;Propose Terms from the Memories…</source>
      <translation>Termini aus den TMs &amp;vorschlagen…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>In the glossary: {term} → {translations}</source>
      <translation>Im Glossar: {term} → {translations}</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>Taken out of the glossary: {term}</source>
      <translation>Aus dem Glossar entfernt: {term}</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>Add to the Glossary</source>
      <translation>Zum Glossar hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>Term</source>
      <translation>Terminus</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>&amp;Term</source>
      <translation>&amp;Terminus</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>T&amp;ranslation</source>
      <translation>Überset&amp;zung</translation>
    </message>
    <message>
      <location filename="../../ui/terms/entry_dialog.py"/>
      <source>&amp;Note</source>
      <translation>&amp;Notiz</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Glossaries</source>
      <translation>Glossare</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Glossary</source>
      <translation>Glossar</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>The glossary is empty. Add terms, import a file, or let the memories propose some.</source>
      <translation>Das Glossar ist leer. Fügen Sie Termini hinzu, importieren Sie eine Datei oder lassen Sie sich welche aus den TMs vorschlagen.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>&amp;Delete</source>
      <translation>&amp;Löschen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>&amp;Add…</source>
      <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>&amp;Propose Terms…</source>
      <translation>Termini &amp;vorschlagen…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>&amp;Import…</source>
      <translation>&amp;Importieren…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Use Another &amp;File…</source>
      <translation>Andere &amp;Datei…</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>{n} entries, saved at every change.</source>
      <extracomment>For one: {n} entry, saved at every change.</extracomment>
      <translation>
        <numerusform>{n} Eintrag, bei jeder Änderung gespeichert.</numerusform>
        <numerusform>{n} Einträge, bei jeder Änderung gespeichert.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>An entry needs a term and a translation.</source>
      <translation>Ein Eintrag braucht einen Terminus und eine Übersetzung.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>That entry is there already.</source>
      <translation>Diesen Eintrag gibt es bereits.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>{n} entries deleted.</source>
      <extracomment>For one: {n} entry deleted.</extracomment>
      <translation>
        <numerusform>{n} Eintrag gelöscht.</numerusform>
        <numerusform>{n} Einträge gelöscht.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Import into the Glossary</source>
      <translation>Ins Glossar importieren</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>{name}: {added} added, {known} already present.</source>
      <translation>{name}: {added} hinzugefügt, {known} bereits vorhanden.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Export the Glossary</source>
      <translation>Glossar exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Exporting</source>
      <translation>Export läuft</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Euramis Desk glossaries</source>
      <translation>Euramis-Desk-Glossare</translation>
    </message>
    <message>
      <location filename="../../ui/terms/glossary_dialog.py"/>
      <source>Choose or Name a Glossary</source>
      <translation>Glossar wählen oder benennen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Looking for terms</source>
      <translation>Termini werden gesucht</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Nothing new to propose: a term must have been translated alike twice, here or in a memory.</source>
      <translation>Keine neuen Vorschläge: Ein Terminus muss zweimal gleich übersetzt worden sein, hier oder in einem TM.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>{n} terms added to the glossary.</source>
      <extracomment>For one: {n} term added to the glossary.</extracomment>
      <translation>
        <numerusform>{n} Terminus zum Glossar hinzugefügt.</numerusform>
        <numerusform>{n} Termini zum Glossar hinzugefügt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Proposed Terms</source>
      <translation>Vorgeschlagene Termini</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Strength</source>
      <translation>Stärke</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Proposed terms</source>
      <translation>Vorgeschlagene Termini</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Only from this &amp;text</source>
      <translation>Nur aus diesem &amp;Text</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Only co&amp;mpounds</source>
      <translation>Nur &amp;Komposita</translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Example</source>
      <translation>Beispiel</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Add {n} Terms</source>
      <extracomment>For one: Add {n} Term</extracomment>
      <translation>
        <numerusform>{n} Terminus hinzufügen</numerusform>
        <numerusform>{n} Termini hinzufügen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>{shown} of {n} proposals.</source>
      <extracomment>For one: {shown} of {n} proposal.</extracomment>
      <translation>
        <numerusform>{shown} von {n} Vorschlag.</numerusform>
        <numerusform>{shown} von {n} Vorschlägen.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/proposals_dialog.py"/>
      <source>Tick the pairs to keep: Space ticks all selected rows. Double-click a word to correct it.</source>
      <translation>Haken Sie die gewünschten Paare an; die Leertaste hakt alle ausgewählten Zeilen an. Per Doppelklick korrigieren Sie ein Wort.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>To translate terms, first choose View ▸ Translate</source>
      <translation>Zum Übersetzen zuerst Ansicht ▸ Übersetzen wählen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Find a term</source>
      <translation>Terminus suchen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Single words</source>
      <translation>Einzelwörter</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Contexts</source>
      <translation>Kontexte</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Translation; Enter keeps it</source>
      <translation>Übersetzung; Eingabetaste speichert</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>No term has these words.</source>
      <translation>Kein Terminus enthält diese Wörter.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Earlier Places</source>
      <translation>Frühere Stellen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Later Places</source>
      <translation>Spätere Stellen</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Counting the terms…</source>
      <translation>Termini werden gezählt…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>This text repeats no group of words.</source>
      <translation>In diesem Text wiederholt sich keine Wortgruppe.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>{n} repeated terms. Translating each only once saves {share} of the words.</source>
      <extracomment>For one: {n} repeated term. Translating it only once saves {share} of the words.</extracomment>
      <translation>
        <numerusform>{n} wiederholter Terminus. Ihn nur einmal zu übersetzen spart {share} der Wörter.</numerusform>
        <numerusform>{n} wiederholte Termini. Jeden nur einmal zu übersetzen spart {share} der Wörter.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Includes: {terms}</source>
      <translation>Enthält: {terms}</translation>
    </message>
    <message>
      <location filename="../../ui/terms/repeats_pane.py"/>
      <source>Folios: {folios}</source>
      <translation>Folios: {folios}</translation>
    </message>
    <message>
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>The glossary has no term of this segment. {keys} adds one.</source>
      <translation>Das Glossar enthält keinen Terminus dieses Segments. {keys} fügt einen hinzu.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>Terms of this segment</source>
      <translation>Termini dieses Segments</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>Show the text's {n} repeated terms</source>
      <extracomment>For one: Show the text's {n} repeated term</extracomment>
      <translation>
        <numerusform>{n} wiederholten Terminus des Textes anzeigen</numerusform>
        <numerusform>{n} wiederholte Termini des Textes anzeigen</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>{insert} inserts a translation; {add} adds one.</source>
      <translation>{insert} fügt eine Übersetzung ein; {add} nimmt eine neue auf.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>No terms here. To put words into the glossary, select them and press {keys}.</source>
      <translation>Hier gibt es keine Termini. Um Wörter ins Glossar aufzunehmen, wählen Sie sie aus und drücken Sie {keys}.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/segment_terms.py"/>
      <source>Translate…</source>
      <translation>Übersetzen…</translation>
    </message>
    <message>
      <location filename="../../ui/terms/table.py"/>
      <source>Listing the terms</source>
      <translation>Termini werden aufgelistet</translation>
    </message>
    <message>
      <location filename="../../ui/terms/table.py"/>
      <source>No term fits.</source>
      <translation>Kein Terminus passt.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/terminology.py"/>
      <source>Saving the glossary</source>
      <translation>Glossar wird gespeichert</translation>
    </message>
    <message>
      <location filename="../../ui/terms/translation_field.py"/>
      <source>Translation; another translation</source>
      <translation>Übersetzung; weitere Übersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/terms/translation_field.py"/>
      <source>Proposals from the memory</source>
      <translation>Vorschläge aus dem TM</translation>
    </message>
    <message>
      <location filename="../../ui/terms/translation_field.py"/>
      <source>In the memory (↓ takes one):</source>
      <translation>Im TM (↓ übernimmt):</translation>
    </message>
    <message>
      <location filename="../../ui/terms/translation_field.py"/>
      <source>The memory proposes no translation.</source>
      <translation>Das TM schlägt keine Übersetzung vor.</translation>
    </message>
    <message>
      <location filename="../../ui/terms/tree.py"/>
      <source>Repeated terms</source>
      <translation>Wiederholte Termini</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Analyzing</source>
      <translation>Analyse läuft</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Words in each band. Hatched bars count assembled suggestions, by their estimated scores.</source>
      <translation>Wörter je Bereich. Schraffierte Balken zählen zusammengesetzte Vorschläge nach ihrem geschätzten Trefferwert.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Words in each band.</source>
      <translation>Wörter je Bereich.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Compare with &amp;Assembly</source>
      <translation>Mit &amp;zusammengesetzten Vorschlägen vergleichen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Export the Analysis</source>
      <translation>Analyse exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Segments and words in each band</source>
      <translation>Segmente und Wörter je Bereich</translation>
    </message>
    <message>
      <location filename="../../ui/translate/analysis.py"/>
      <source>Chart of the words in each band; the table has its figures</source>
      <translation>Diagramm der Wörter je Bereich; die Zahlen stehen in der Tabelle</translation>
    </message>
    <message>
      <location filename="../../ui/translate/assembling.py"/>
      <source>Preparing assembled suggestions. {activity}</source>
      <translation>Zusammengesetzte Vorschläge werden vorbereitet. {activity}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/assembling.py"/>
      <source>There are no assembled suggestions. {cause}</source>
      <translation>Es gibt keine zusammengesetzten Vorschläge. {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>placing a tag</source>
      <translation>Tag setzen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>The translation has all the tags of its source.</source>
      <translation>Die Übersetzung enthält alle Tags des Ausgangstextes.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Note on Segment {number}</source>
      <translation>Notiz zu Segment {number}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>A question or a reminder</source>
      <translation>Eine Frage oder Erinnerung</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Place t&amp;he Next Tag</source>
      <translation>Nächstes &amp;Tag setzen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Copy the &amp;Source</source>
      <translation>Au&amp;sgangstext kopieren</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>copying the source</source>
      <translation>Ausgangstext kopieren</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Insert a Ta&amp;b</source>
      <translation>Ta&amp;bulator einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Take Match &amp;{number}</source>
      <translation>Treffer &amp;{number} übernehmen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Take the Assembl&amp;ed Suggestion</source>
      <translation>&amp;Zusammengesetzten Vorschlag übernehmen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Merge with the Next Segment</source>
      <translation>&amp;Mit dem nächsten Segment verbinden</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Spl&amp;it the Source at the Cursor</source>
      <translation>Ausgangstext am &amp;Cursor aufteilen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Note…</source>
      <translation>&amp;Notiz…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Filter</source>
      <translation>&amp;Filtern</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Analyze…</source>
      <translation>&amp;Analysieren…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>P&amp;re-translate…</source>
      <translation>&amp;Vorübersetzen…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Check</source>
      <translation>&amp;Prüfen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Correct the Next Miss&amp;pelt Word</source>
      <translation>Nächsten &amp;Rechtschreibfehler korrigieren</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Write the Translated Document…</source>
      <translation>Übersetztes &amp;Dokument erstellen…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Write a C&amp;oloured Word File…</source>
      <translation>Farbige &amp;Word-Datei erstellen…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Export the E&amp;xpanded Memory…</source>
      <translation>Erweitertes TM e&amp;xportieren…</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Fi&amp;ll Repetitions on Confirming</source>
      <translation>Wieder&amp;holungen beim Bestätigen ausfüllen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>Offer Assembled Su&amp;ggestions</source>
      <translation>Zusammen&amp;gesetzte Vorschläge anbieten</translation>
    </message>
    <message>
      <location filename="../../ui/translate/commands.py"/>
      <source>&amp;Underline Misspelt Words</source>
      <translation>Rechtschreibfeh&amp;ler unterstreichen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/confirming.py"/>
      <source>An empty translation cannot be confirmed.</source>
      <translation>Eine leere Übersetzung lässt sich nicht bestätigen.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/confirming.py"/>
      <source>Confirming</source>
      <translation>Wird bestätigt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/confirming.py"/>
      <source>Segment {number}: {faults}</source>
      <translation>Segment {number}: {faults}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/translate/confirming.py"/>
      <source>{n} repetitions were filled too.</source>
      <extracomment>For one: {n} repetition was filled too.</extracomment>
      <translation>
        <numerusform>Auch {n} Wiederholung wurde ausgefüllt.</numerusform>
        <numerusform>Auch {n} Wiederholungen wurden ausgefüllt.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>There is no dictionary for {language}; see Translation ▸ Dictionary.</source>
      <translation>Für {language} gibt es kein Wörterbuch; siehe Übersetzung ▸ Wörterbuch.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>Checking the spelling</source>
      <translation>Rechtschreibung wird geprüft</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>No misspelt word was found.</source>
      <translation>Kein Rechtschreibfehler gefunden.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>Finding corrections</source>
      <translation>Korrekturen werden gesucht</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>No Corrections</source>
      <translation>Keine Korrekturen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>&amp;Add to My Words</source>
      <translation>Zu meinen Wörtern &amp;hinzufügen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/correcting.py"/>
      <source>&amp;Skip to the Next</source>
      <translation>&amp;Weiter zum nächsten</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>Dictionary for {language}</source>
      <translation>Wörterbuch für {language}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>My words</source>
      <translation>Meine Wörter</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>To use a Hunspell dictionary, as LibreOffice and Firefox do, put its two files into your dictionaries folder. They are named for the language, like pt_BR.dic and pt_BR.aff.</source>
      <translation>Um wie LibreOffice und Firefox ein Hunspell-Wörterbuch zu verwenden, legen Sie seine beiden Dateien in Ihren Wörterbuchordner. Sie sind nach der Sprache benannt, etwa pt_BR.dic und pt_BR.aff.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>Show the &amp;Folder</source>
      <translation>&amp;Ordner anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>My words, one a line</source>
      <translation>Meine Wörter, eines pro Zeile</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>Spelling is checked with {path}.</source>
      <translation>Die Rechtschreibung wird mit {path} geprüft.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>Spelling is checked with the built-in word list, which does not mind capitals.</source>
      <translation>Die Rechtschreibung wird mit der mitgelieferten Wortliste geprüft, die Groß- und Kleinschreibung nicht unterscheidet.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/dictionary_dialog.py"/>
      <source>There is no dictionary for {language}, so spelling is not checked.</source>
      <translation>Für {language} gibt es kein Wörterbuch, daher wird die Rechtschreibung nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>All segments</source>
      <translation>Alle Segmente</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Not confirmed</source>
      <translation>Nicht bestätigt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Not translated</source>
      <translation>Nicht übersetzt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Drafts</source>
      <translation>Entwürfe</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Filled from exact matches</source>
      <translation>Aus exakten Treffern ausgefüllt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Filled from fuzzy matches</source>
      <translation>Aus Fuzzy-Treffern ausgefüllt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Filled with assembled suggestions</source>
      <translation>Mit zusammengesetzten Vorschlägen ausgefüllt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Repeated</source>
      <translation>Wiederholt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Without repetitions</source>
      <translation>Ohne Wiederholungen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>With a note</source>
      <translation>Mit Notiz</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Segments to show</source>
      <translation>Anzuzeigende Segmente</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>Words to filter by</source>
      <translation>Nach Wörtern filtern</translation>
    </message>
    <message>
      <location filename="../../ui/translate/filter_bar.py"/>
      <source>{shown} of {all}</source>
      <translation>{shown} von {all}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Tags</source>
      <translation>Tags</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Numbers</source>
      <translation>Zahlen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Same source</source>
      <translation>Gleicher Ausgangstext</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Repeated term</source>
      <translation>Wiederholter Terminus</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Segment</source>
      <translation>Segment</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Finding</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Findings to show</source>
      <translation>Anzuzeigende Befunde</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>The checks found nothing.</source>
      <translation>Die Prüfung hat nichts ergeben.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>Enter goes to a finding; {keys} checks again.</source>
      <translation>Die Eingabetaste führt zum Befund; {keys} prüft erneut.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/findings.py"/>
      <source>All findings</source>
      <translation>Alle Befunde</translation>
    </message>
    <message>
      <location filename="../../ui/translate/hint.py"/>
      <source>Completion</source>
      <translation>Vervollständigung</translation>
    </message>
    <message>
      <location filename="../../ui/translate/hint.py"/>
      <source>{completion}   [Tab]</source>
      <translation>{completion}   [Tab]</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>Exact match</source>
      <translation>Exakter Treffer</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>Fuzzy match of {score}%, not edited</source>
      <translation>Fuzzy-Treffer mit {score}%, nicht bearbeitet</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>Assembled by the program, not edited</source>
      <translation>Vom Programm zusammengesetzt, nicht bearbeitet</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>From a segment with the same source</source>
      <translation>Aus einem Segment mit gleichem Ausgangstext</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>The tags differ</source>
      <translation>Die Tags weichen ab</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>A glossary term lacks its translation</source>
      <translation>Die Übersetzung eines Glossarterminus fehlt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>{origin}, with automatic replacements</source>
      <translation>{origin}, mit Auto-Ersetzungen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>Draft</source>
      <translation>Entwurf</translation>
    </message>
    <message>
      <location filename="../../ui/translate/looks.py"/>
      <source>Note: {note}</source>
      <translation>Notiz: {note}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/offers.py"/>
      <source>taking a suggestion</source>
      <translation>Vorschlag übernehmen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/offers.py"/>
      <source>There is no assembled suggestion.</source>
      <translation>Es gibt keinen zusammengesetzten Vorschlag.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/offers.py"/>
      <source>There is no match {number}.</source>
      <translation>Es gibt keinen Treffer {number}.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Reading the original</source>
      <translation>Original wird gelesen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Write the Translated Document</source>
      <translation>Übersetztes Dokument erstellen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Written to {path}.</source>
      <translation>In {path} gespeichert.</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/translate/output.py"/>
      <source>{name} has {n} segments without a translation.</source>
      <extracomment>For one: {name} has {n} segment without a translation.</extracomment>
      <translation>
        <numerusform>{name} enthält {n} Segment ohne Übersetzung.</numerusform>
        <numerusform>{name} enthält {n} Segmente ohne Übersetzung.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/translate/output.py"/>
      <source>{name} has {n} segments of fuzzy or assembled text that nobody has edited.</source>
      <extracomment>For one: {name} has {n} segment of fuzzy or assembled text that nobody has edited.</extracomment>
      <translation>
        <numerusform>{name} enthält {n} Segment mit Fuzzy- oder zusammengesetztem Text, den niemand bearbeitet hat.</numerusform>
        <numerusform>{name} enthält {n} Segmente mit Fuzzy- oder zusammengesetztem Text, den niemand bearbeitet hat.</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Export the Expanded Memory</source>
      <translation>Erweitertes TM exportieren</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>&amp;Only what serves this document</source>
      <translation>&amp;Nur, was diesem Dokument nützt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Parts of units and assembled sentences, for use in another tool, marked as made by machine.</source>
      <translation>Teile von Einheiten und zusammengesetzte Sätze für ein anderes Programm, als maschinell erzeugt gekennzeichnet.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/output.py"/>
      <source>Expanding the memory</source>
      <translation>TM wird erweitert</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>Pre-translate</source>
      <translation>Vorübersetzen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>Fill the others with &amp;assembled suggestions</source>
      <translation>Übrige mit &amp;zusammengesetzten Vorschlägen ausfüllen</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>Only empty segments are filled, and none is confirmed.</source>
      <translation>Nur leere Segmente werden ausgefüllt, und keines wird bestätigt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>Lowest &amp;match to take</source>
      <translation>&amp;Mindesttrefferwert</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>pre-translating</source>
      <translation>Vorübersetzung</translation>
    </message>
    <message>
      <location filename="../../ui/translate/pretranslating.py"/>
      <source>Pre-translating</source>
      <translation>Vorübersetzung läuft</translation>
    </message>
    <message>
      <location filename="../../ui/translate/proofing.py"/>
      <source>Spelling is not checked. {cause}</source>
      <translation>Die Rechtschreibung wird nicht geprüft. {cause}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/segment_line.py"/>
      <source>About this segment</source>
      <translation>Zu diesem Segment</translation>
    </message>
    <message>
      <location filename="../../ui/translate/segment_line.py"/>
      <source>{keys} places the next tag, or a pair around the selected words.</source>
      <translation>{keys} setzt das nächste Tag oder ein Paar um die ausgewählten Wörter.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Part of a stored translation.</source>
      <translation>Teil einer gespeicherten Übersetzung.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Joined to the piece before.</source>
      <translation>An das vorige Stück angefügt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Joined to the piece before, with which it shares words.</source>
      <translation>An das vorige Stück angefügt, mit dem es Wörter gemeinsam hat.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Put into a gap in the match.</source>
      <translation>In eine Lücke des Treffers eingesetzt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Put into a gap in the match, together with a word beside the gap.</source>
      <translation>In eine Lücke des Treffers eingesetzt, zusammen mit einem Wort neben der Lücke.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Kept from the match.</source>
      <translation>Aus dem Treffer beibehalten.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Assembled by the program</source>
      <translation>Vom Programm zusammengesetzt</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>The words in [brackets] are left untranslated.</source>
      <translation>Die Wörter in [Klammern] sind nicht übersetzt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>Left untranslated: {words}</source>
      <translation>Nicht übersetzt: {words}</translation>
    </message>
    <message>
      <location filename="../../ui/translate/suggestion.py"/>
      <source>{memory}, unit {number}</source>
      <translation>{memory}, Einheit {number}</translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/translate/suggestion.py"/>
      <source>From {n} units in {memories}. Rest the pointer on a piece to see its unit.</source>
      <extracomment>For one: From {n} unit in {memories}. Rest the pointer on a piece to see it.</extracomment>
      <translation>
        <numerusform>Aus {n} Einheit in {memories}. Zeigen Sie auf ein Stück, um sie zu sehen.</numerusform>
        <numerusform>Aus {n} Einheiten in {memories}. Zeigen Sie auf ein Stück, um seine Einheit zu sehen.</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <location filename="../../ui/translate/view.py"/>
      <source>{done} of {n} segments confirmed</source>
      <extracomment>For one: {done} of {n} segment confirmed</extracomment>
      <translation>
        <numerusform>{done} von {n} Segment bestätigt</numerusform>
        <numerusform>{done} von {n} Segmenten bestätigt</numerusform>
      </translation>
    </message>
    <message>
      <location filename="../../ui/translate/view.py"/>
      <source>All segments that are shown are confirmed.</source>
      <translation>Alle angezeigten Segmente sind bestätigt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/view.py"/>
      <source>All segments are confirmed.</source>
      <translation>Alle Segmente sind bestätigt.</translation>
    </message>
    <message>
      <location filename="../../ui/translate/view.py"/>
      <source>inserting text</source>
      <translation>Text einfügen</translation>
    </message>
    <message>
      <location filename="../../ui/window.py"/>
      <source>Your work is still here: keep it with File ▸ Save As.</source>
      <translation>Ihre Arbeit ist noch da: Sichern Sie sie mit Datei ▸ Speichern unter.</translation>
    </message>
    <message>
      <location filename="../../ui/window.py"/>
      <source>Your latest edits are not saved.</source>
      <translation>Ihre letzten Änderungen sind nicht gespeichert.</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>Put Euramis Desk among this computer's programs, and let it open projects and memories?</source>
      <translation>Euramis Desk zu den Programmen dieses Computers hinzufügen und damit Projekte und TMs öffnen?</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>Adding the launcher</source>
      <translation>Programmstarter wird hinzugefügt</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>The launcher is {path}.</source>
      <translation>Der Programmstarter ist {path}.</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Align Documents…</source>
      <translation>Dokumente &amp;alignieren…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>Align &amp;Folders…</source>
      <translation>&amp;Ordner alignieren…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Modernize a Text…</source>
      <translation>Text &amp;modernisieren…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Translate a Document…</source>
      <translation>Dokument überse&amp;tzen…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Close Project</source>
      <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Larger Text</source>
      <translation>&amp;Größere Schrift</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Smaller Text</source>
      <translation>&amp;Kleinere Schrift</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>M&amp;ore Rows</source>
      <translation>Mehr &amp;Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Fewer Rows</source>
      <translation>&amp;Weniger Zeilen</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Preferences…</source>
      <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>Show My &amp;Rules Folder</source>
      <translation>Meinen &amp;Regelordner anzeigen</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;Keys and Marks</source>
      <translation>&amp;Tastenkürzel und Markierungen</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>Add a &amp;Launcher…</source>
      <translation>&amp;Programmstarter hinzufügen…</translation>
    </message>
    <message>
      <location filename="../../ui/window_commands.py"/>
      <source>&amp;About Euramis Desk</source>
      <translation>Über &amp;Euramis Desk</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>Early New High German</source>
      <translation>Frühneuhochdeutsch</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>dictionary of old forms</source>
      <translation>Wörterbuch alter Formen</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>fencing dictionary</source>
      <translation>Fechtwörterbuch</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>today's word for an obsolete one</source>
      <translation>heutiges Wort für ein veraltetes</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>old letter forms</source>
      <translation>alte Buchstabenformen</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>consonant rules</source>
      <translation>Konsonantenregeln</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>pronunciation rules</source>
      <translation>Ausspracheregeln</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>rules for endings and prefixes</source>
      <translation>Regeln für Endungen und Vorsilben</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/de-enhg/profile.xml"/>
      <source>loose spelling rules</source>
      <translation>lockere Schreibregeln</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/generic/profile.xml"/>
      <source>Any language (needs training)</source>
      <translation>Beliebige Sprache (Training nötig)</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/generic/profile.xml"/>
      <source>other accents or doubled letters</source>
      <translation>andere Akzente oder Doppelbuchstaben</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/generic/profile.xml"/>
      <source>letters that scribes interchange</source>
      <translation>Buchstaben, die Schreiber vertauschen</translation>
    </message>
    <message>
      <location filename="../../rules/modernization/nl-middle/profile.xml"/>
      <source>Middle and Early Modern Dutch</source>
      <translation>Mittel- und Frühneuniederländisch</translation>
    </message>
  </context>
</TS>
