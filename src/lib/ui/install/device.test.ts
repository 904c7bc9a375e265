import { expect, it } from 'vitest';
import { USER_AGENTS } from '../../../../tests/support/user-agents';
import { browserOf } from './device';

it.each([
	['iPhone', 5, 'ios-safari'],
	['macSafari', 5, 'ios-safari'],
	['iPhoneChrome', 5, 'ios-other'],
	['iPhoneEdge', 5, 'ios-other'],
	['iPhoneFirefox', 5, 'ios-other'],
	['macSafari', 0, 'mac-safari'],
	['oldMacSafari', 0, 'old-safari'],
	['macFirefox', 0, 'firefox'],
	['androidFirefox', 5, 'firefox-android'],
	['macChrome', 0, 'other']
] as const)('knows %s with %i touch points as %s', (name, touchPoints, browser) => {
	expect(browserOf(USER_AGENTS[name], touchPoints)).toBe(browser);
});
