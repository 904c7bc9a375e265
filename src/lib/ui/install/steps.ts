import { msg } from '../../kernel/wording';
import type { Browser } from './device';

/** How to install the game in each browser that cannot be made to ask. */
export const INSTALL_STEPS: Partial<Record<Browser, string>> = {
	'ios-safari': msg('Tap Share, which may be under the ⋯ button, then Add to Home Screen.'),
	'ios-other': msg(
		'Open this browser’s Share menu and tap Add to Home Screen. If that is missing, do it in Safari.'
	),
	'mac-safari': msg('In Safari’s File menu, choose Add to Dock. It needs macOS 14 or later.'),
	'firefox-android': msg('Open Firefox’s menu and add Heartwood to your home screen.')
};
