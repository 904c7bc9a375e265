import { msg } from '../../kernel/wording';

/** The texts of static/manifest.webmanifest. */
const TEXTS: string[] = [
	msg('Heartwood'),
	msg('A woodcutter, a haunted valley and a talking axe who notices everything.'),
	msg('The clearing, on a phone'),
	msg('The clearing, on a desktop')
];

/** The app's manifest in another language. Its addresses stay, and so it is the same app. */
export function manifestIn(lang: string, english: string, translate: (text: string) => string): object {
	const manifest = JSON.parse(english, (_, value) => (TEXTS.includes(value) ? translate(value) : value));
	return { ...manifest, lang };
}
