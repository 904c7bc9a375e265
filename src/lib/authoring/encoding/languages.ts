/** Enough of a language's spelling to tell its words from those of a wrong code page. All in lower case. */
export interface Language {
	/** What its words hold beyond a to z, marks included. */
	letters: string;
	/** Where those never stand. */
	never?: RegExp;
	/** Some of its commonest words. */
	words: string;
}

export const LANGUAGES = {
	english: {
		letters: '’‘´–—',
		never: /[–—][b-hj-z]$/,
		words: 'the you was with that have this what from were she his her they there would and of it'
	},
	french: {
		letters: 'àâæçéèêëîïôœùûüÿ’´',
		never:
			/è(?![^aeiouyàâéèêô]{1,3}(?:[eé]|ue)|s$)|ù.|(?<!o)ù|à.|[êîôûâ]$(?<!.[dûrm]û|^dû|^ô|^allô)|ç[^aouâû’]|æ[^tqcv]|œ(?![uidsnt]|$)|^[ëïç]$|[^aeou]ï|[èêûîâô][aeiouj]/,
		words: 'le les des est une vous pas que et dans je il pour qui du été très où ça'
	},
	german: {
		letters: 'äöüß’´',
		never: /^ß|[äöü]{2}/,
		words: 'der die und ist nicht ich das ein sie zu mit für eine auf wird'
	},
	spanish: {
		letters: 'áéíñóúü¿¡',
		never: /.[¿¡](?<![¿¡]{2})|ñ(?![aeiouáéíóú])|[^aeiouáéíóú¿¡]ñ|[áéíóú].*[áéíóú]|(?<!g)ü/,
		words: 'el los las que una por con del es qué está para pero sí más'
	},
	portuguese: {
		letters: 'áàâãçéêíóôõúü',
		never: /[kwy]|ê[cdgjpz]|õ(?!e)|ã(?![oe]|s?$|z)|.à(?!s$)|ç(?![aouãõáâôóú])|^ç|[áâéêíóôú].*[áâéêíóôú]|ã.*ã/,
		words: 'não que uma com os você para um em são está ao foi é'
	},
	italian: {
		letters: 'àèéìòùó’´',
		never: /[àèìòù](?![’´–—]|$)|^[ìòù]$/,
		words: 'il che di non per una sono della gli più è con questo può'
	},
	catalan: {
		letters: 'àçèéíïòóúü·’´',
		never: /[kw]|[àèéíòóú].*[àèéíòóú]|[èò][aeo]|[^l]·|·[^l]|[^aeiou]ï|^[àèòíï]$/,
		words: 'els amb és que per una del les aquest més'
	},
	dutch: {
		letters: 'éèêëïöüó’´',
		never: /è[aeiou]|ê(?!e?r)|^[èï]|[^aeiou]ï/,
		words: 'het een van niet ik dat zijn voor wordt'
	},
	danish: {
		letters: 'æøåéóôòè',
		never: /[æøå][æøåéóôòè]|[æø][aiou]|[^rnlfs]æ$|[aiou][æø]|.ø.*[óé].|[òè](?<!^(?:ò|lè|sè))|[óô](?<!^f.)/,
		words: 'og det ikke jeg er til på af av har som'
	},
	swedish: { letters: 'åäöé', words: 'och att det inte jag är på för som' },
	finnish: { letters: 'äöåšž', words: 'ei ja että hän oli ole mutta tai' },
	estonian: {
		letters: 'äöõüšž',
		never: /[aeiou].*[^aeiouõ]õ[^aeiouõ]?$/,
		words: 'ei ja või kui see oli ning'
	},
	icelandic: {
		letters: 'áðéíóúýþæöø',
		never:
			/^ð|ðý|ø[aeiouáéíóúý]|[cqwz]|þ(?![aeiouyáéíóúýæöjrv])|ý.*ý|...ý$|ý[aeiouðþ](?<!ýð)|^ý$|[aeiou][ýæ]|æ[aeou]|[bdhjklmnpstv]ð(?<![lm]ð)/,
		words: 'og að það ekki ég er við sem hann hún því á í til'
	},
	albanian: { letters: 'çë', words: 'të dhe një në për është nuk' },
	polish: {
		letters: 'ąćęłńóśźż',
		never: /^[ąęń]|[ćńśź][aeiouyąęó]|[aeouy][ąę]|[ąę][aeiouy]|[qvx]|^[łćśźż]$/,
		words: 'nie się jest że na czy ale jak tak co dla już być'
	},
	czech: {
		letters: 'áčďéěíňóřšťúůýž',
		never: /(?<![bdfmnptv])ě|^[ůý]|[čřňďť]{2}|[qw]|^[čřňďťšž]$/,
		words: 'je se na že není jsem ale jak pro být už nebo tak'
	},
	slovak: {
		letters: 'áäčďéíĺľňóôŕšťúýž',
		never: /^[ýĺŕ]|[aeiou][ĺŕ]|[ĺŕ](?:[aeiou]|$)|[qw]|^[čľňďťšž]$/,
		words: 'je sa na že nie som ale ako pre byť alebo'
	},
	hungarian: { letters: 'áéíóöőúüű', words: 'az és nem hogy egy van meg vagy csak már' },
	romanian: { letters: 'ăâîşţ', never: /â$|^[ăşţ]$/, words: 'şi în nu este să cu pe pentru că din' },
	croatian: {
		letters: 'čćđšž',
		never: /[qwxy]|^[čćđšž]$/,
		words: 'je se na nije za što će ali sam ili ni kako'
	},
	turkish: {
		letters: 'çğıöşüâîû’´',
		never: /^ğ|[^aeıioöuüâîû]ğ|[qwx]|^[çşı]$/,
		words: 'bir ve bu için değil çok ama ile evet hayır yok daha olarak mı'
	},
	lithuanian: { letters: 'ąčęėįšųūž', never: /[qwx]|^[ąčęėšųūž]$/, words: 'ir yra kad su iš į bet kaip tai' },
	latvian: { letters: 'āčēģīķļņšūž', never: /[qwxy]|^.$/, words: 'un ir ar nav uz kā vai lai' }
} satisfies Record<string, Language>;

/** Code pages of other scripts, each with the commonest characters of a language that is written in it. */
export const OTHER_SCRIPTS: [label: string, name: string, commonest: RegExp][] = [
	['windows-1251', 'Windows-1251 (Cyrillic)', /[оеаинтсрвл]/g],
	['koi8-r', 'KOI8-R (Cyrillic)', /[оеаинтсрвл]/g],
	['ibm866', 'DOS 866 (Cyrillic)', /[оеаинтсрвл]/g],
	['windows-1253', 'Windows-1253 (Greek)', /[αοετινησςάρ]/g],
	['windows-1255', 'Windows-1255 (Hebrew)', /[יוהלאתמרבש]/g],
	['windows-1256', 'Windows-1256 (Arabic)', /[اليمونرتةب]/g],
	['shift_jis', 'Shift JIS (Japanese)', /[ぁ-ヿ。、]/g],
	['euc-jp', 'EUC-JP (Japanese)', /[ぁ-ヿ]/g],
	['euc-kr', 'EUC-KR (Korean)', /[이다는의에을를가하고지한로은서기니습수있없도사요]/g],
	['gbk', 'GBK (Chinese)', /[的一是不了在人有我他这个们中来上大为和你到说无文用，。]/g],
	['big5', 'Big5 (Chinese)', /[的一是不了在人有我他這個們中來上大為和你到說無文用，。]/g]
];
