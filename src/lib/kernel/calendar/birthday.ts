import * as v from 'valibot';
import { noArguments, quantity } from '../arguments';
import { defineCommand, reject } from '../commands';
import type { Context } from '../context';
import { daysInMonth } from './dates';

const LEAP_YEAR = 2028;

export const commands = {
	set_birthday: defineCommand({
		about: 'Tells Maud the day and month of your birthday. She never asks the year.',
		args: v.strictObject({ day: quantity, month: quantity }),
		rejections: ['NoSuchDate'],
		check: (_: Context, { day, month }) =>
			month > 12 || day > daysInMonth(month, LEAP_YEAR) ? reject('NoSuchDate') : undefined,
		apply(ctx, birthday) {
			ctx.calendar.birthday = birthday;
			ctx.emit({ type: 'birthday.changed', given: true });
		}
	}),
	forget_birthday: defineCommand({
		about: 'Takes the birthday back.',
		args: noArguments,
		rejections: ['NoBirthdayGiven'],
		destructive: true,
		check: ({ calendar }: Context) => (calendar.birthday ? undefined : reject('NoBirthdayGiven')),
		apply(ctx) {
			delete ctx.calendar.birthday;
			ctx.emit({ type: 'birthday.changed', given: false });
		}
	})
};
