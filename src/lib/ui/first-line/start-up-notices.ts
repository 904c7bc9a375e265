import { msg } from '../../kernel/wording';

/** What the script in app.html may have to say. It is handed their translations with the page. */
export const START_UP_NOTICES = [
	msg('Heartwood is taking a long time to arrive. Check the connection.'),
	msg('Heartwood could not start. The error was: {error}'),
	msg('No path goes this way. Check the address.'),
	msg(
		'Heartwood could not be fetched. Check the connection. If the site is being updated, give it a minute.'
	),
	msg('This browser is too old for Heartwood, which needs Safari 16.4, Chrome 111 or Firefox 128.'),
	msg('Try again')
];
