import { setTimeout as sleep } from 'node:timers/promises';
import { ready, START, storeGame } from '../support/page';
import { install } from './phone';

/** On the January day of the save, whenever the bench is run: falling snow is the most that there is to draw. */
export async function playing(newPhone, game, preparation = {}) {
	const phone = await newPhone();
	await install(phone.page);
	await storeGame(phone.page, game, preparation);
	await phone.page.addInitScript((start) => (Date.now = () => start + Math.round(performance.now())), START);
	await phone.page.goto('./');
	await ready(phone.page);
	await sleep(3000);
	return phone;
}
