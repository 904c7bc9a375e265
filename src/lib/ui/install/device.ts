/** `old-safari` has no Add to Dock. Every browser on an iPhone or iPad is WebKit, and stores as Safari does. */
export type Browser =
	'ios-safari' | 'ios-other' | 'mac-safari' | 'old-safari' | 'firefox' | 'firefox-android' | 'other';

/** Where the game is running, as far as that decides how it is installed and how long it is kept. */
export interface Device {
	browser: Browser;
	installed: boolean;
	/** Inside another site's page, from where nothing can be installed. */
	framed: boolean;
}

export function browserOf(userAgent: string, maxTouchPoints: number): Browser {
	const safari = /Version\/(\d+)\S* (?:Mobile\/\S+ )?Safari\/\S+$/.exec(userAgent);
	const mac = userAgent.includes('Macintosh');
	// An iPad calls itself a Macintosh.
	if (/iPhone|iPad/.test(userAgent) || (mac && maxTouchPoints > 1))
		return safari && !/(Crios|Fxios|Edgios)\//i.test(userAgent) ? 'ios-safari' : 'ios-other';
	if (userAgent.includes('Firefox/')) return userAgent.includes('Android') ? 'firefox-android' : 'firefox';
	if (mac && safari) return Number(safari[1]) >= 17 ? 'mac-safari' : 'old-safari';
	return 'other';
}

export function thisDevice(): Device {
	return {
		browser: browserOf(navigator.userAgent, navigator.maxTouchPoints),
		installed: navigator.standalone === true || matchMedia('(display-mode: standalone)').matches,
		framed: self !== top
	};
}

/** Here an idle site's data is deleted after a week, and an installed app has storage of its own. */
export function isApple({ browser }: Device): boolean {
	return /ios|safari/.test(browser);
}

/** A browser tab from which the game can be installed as an app that starts empty. */
export function hasSeparateApp(device: Device): boolean {
	return isApple(device) && device.browser !== 'old-safari' && !device.installed && !device.framed;
}

/** An installed app that starts empty, and that no link can be trusted to open. */
export function isSeparateApp(device: Device): boolean {
	return isApple(device) && device.installed;
}
