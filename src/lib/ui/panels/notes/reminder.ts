import { createEvent } from 'ics';
import { t } from '../../../language';

const two = (figure: number): string => String(figure).padStart(2, '0');

/** The next time that the player's clock reads this hour, with no time zone, so that it follows them about. */
function firstTime(hour: number, now: Date): string {
	const day = new Date(now.getFullYear(), now.getMonth(), now.getDate() + Number(now.getHours() >= hour), 12);
	return `${day.getFullYear()}${two(day.getMonth() + 1)}${two(day.getDate())}T${two(hour)}0000`;
}

/** A calendar entry for every day at that hour, as the text of an .ics file. Give no address if a link would open another game. */
export function reminderFile(hour: number, address: string | undefined, now: Date): string {
	const { value, error } = createEvent({
		productId: '-//Heartwood//Reminder//EN',
		// The same each time, so that a calendar can move the entry instead of adding a second.
		uid: 'daily-visit@heartwood',
		sequence: Math.floor(now.getTime() / 60_000),
		title: t('The kettle is on in Heartwood'),
		description: `${t('Five minutes by the fire, if it suits. It will all keep if not.')}\n${address ?? t('Open the Heartwood app.')}`,
		start: firstTime(hour, now),
		duration: { minutes: 5 },
		recurrenceRule: 'FREQ=DAILY',
		transp: 'TRANSPARENT',
		// The library cannot write a trigger of no length.
		alarms: [{ action: 'display', description: t('The kettle is on'), trigger: { minutes: 1, before: true } }]
	});
	if (!value) throw error;
	return value;
}
