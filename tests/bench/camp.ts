import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { fillCamp } from '../support/camp';
import { median, report, round, RUNS } from './figures';
import { install, inTurn } from './phone';
import { dailyVisit } from './start';
import { yearOld } from './year-old';

const TEN_YEARS = 3653;
/** The tests' date is too early for a tree of that age. */
const AHEAD = 5 * 365 * DAY_SECONDS;

/** The same year-old game, with nothing at its camp and with all that it can hold. */
export async function fullCamp(newPhone) {
	const [bare, full] = [yearOld(), yearOld()];
	for (const { game } of [bare, full]) {
		game.returnAfter(AHEAD);
		fillCamp(game, TEN_YEARS);
	}
	bare.game.act(({ daily, world }) => {
		daily.tree = daily.ornaments = daily.caller = daily.leftOut = undefined;
		world.buildings = world.buildings.filter(({ type }) => type === 'CAMPFIRE');
	});
	const profile = mkdtempSync(join(tmpdir(), 'heartwood-profile-'));
	const inProfile = async (use) => {
		const phone = await newPhone(profile);
		return use(phone).finally(() => phone.page.context().close());
	};
	try {
		await inProfile(({ page }) => install(page));
		const runs = await inTurn(
			[full, bare],
			(year) => inProfile((phone) => dailyVisit(phone, year, AHEAD)),
			3 * RUNS
		);
		for (const [figure, what] of [
			['greeting', 'A full camp and a ten-year tree, against a bare one: the greeting'],
			['touch', 'The same: the valley answering a touch']
		]) {
			const [withAll, without] = runs.map((some) => median(some.map((run) => run[figure] / 1000)));
			report(
				what,
				`${round(withAll, 2)} s against ${round(without, 2)} s, ${round(withAll / without, 2)}×`,
				'1.1×'
			);
		}
	} finally {
		rmSync(profile, { recursive: true });
	}
}
