import { msg } from '../../kernel/wording';

/** What the service worker may have to say, on a page of its own, with the way on from there. */
export const OFFLINE_NOTICES = {
	unknown: {
		status: 404,
		text: msg('No path goes this way. Check the address.'),
		link: msg('Back to the valley')
	},
	cleared: {
		status: 503,
		text: msg(
			'The browser has cleared Heartwood’s offline copy. Connect once, and it will be fetched again.'
		),
		link: msg('Try again')
	}
};

export const OFFLINE_TEXTS = Object.values(OFFLINE_NOTICES).flatMap(({ text, link }) => [text, link]);
