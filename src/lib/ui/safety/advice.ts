import { msg } from '$lib/kernel/wording';
import { t } from '$lib/language';
import { hasSeparateApp, isApple, type Browser, type Device } from '$lib/ui/install/device';

const ON_APPLE: Partial<Record<Browser, string>> = {
	'ios-safari': msg(
		'Safari deletes a site’s data, this game included, after seven days of browsing without a visit to it. On your Home Screen, Heartwood is safe from that.'
	),
	'ios-other': msg(
		'A browser on an iPhone or iPad can delete a site’s data, this game included, after seven days of browsing without a visit to it. On your Home Screen, Heartwood is safe from that.'
	),
	'mac-safari': msg(
		'Safari deletes a site’s data, this game included, after seven days of browsing without a visit to it. In your Dock, Heartwood is safe from that.'
	)
};

/** Whether staying away can delete the game. Safari's promise to keep it is not relied on. */
export function expiresWhenIdle(device: Device): boolean {
	return isApple(device) && !device.installed;
}

/** What may delete the game here, and what to do about it. `promised`: the browser has granted persistent storage. */
export function adviceFor(device: Device, promised: boolean, canPrompt: boolean): string {
	if (expiresWhenIdle(device)) {
		return hasSeparateApp(device)
			? t(ON_APPLE[device.browser]!)
			: t(
					'This browser can delete a site’s data, this game included, after seven days of browsing without a visit to it. Export a copy before you stay away.'
				);
	}
	if (promised)
		return t(
			'It is saved on this device as you play, and the browser has promised to keep it. Clearing this site’s data would still delete it, so keep a copy too.'
		);
	if (device.installed)
		return t(
			'Staying away does not delete an installed game. Removing the app or running short of space can, so keep a copy too.'
		);
	if (device.browser.startsWith('firefox'))
		return t(
			'Firefox may clear the game if this device runs short of space, unless you allow the site persistent storage. Keep a copy too.'
		);
	return canPrompt
		? t(
				'The browser has not promised to keep it, and may clear it if this device runs short of space. Installing Heartwood usually earns that promise. Keep a copy too.'
			)
		: t(
				'The browser has not promised to keep it, and may clear it if this device runs short of space. Keep a copy.'
			);
}
