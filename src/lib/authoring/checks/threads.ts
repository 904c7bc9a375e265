import type { Stage, Thread } from '../../daily/threads/data';
import type { Problem } from '../../story/source';
import type { Storylet, StoryFile } from '../../story/storylet';
import type { Known } from '../known';
import type { LoadedData } from '../load-data';
import { suggest } from '../nearest';
import { error, warning, type Finding } from './scope';

type Fault = [keys: (string | number)[], finding: Finding];

function* checkStorylet({ id, on, once }: Storylet, { date }: Thread): Generator<Finding> {
	if (!on.includes('present')) yield error(`"${id}" needs "# on: present" to be a stage of a thread.`);
	if (!once && !date) yield warning(`"${id}" needs "# once", since its thread has no date and is told once.`);
}

function* checkStage(stage: Stage, { date, stages }: Thread, index: number): Generator<Fault> {
	const { before, needs, asks, call, festival } = stage;
	if (before !== undefined && !date) yield [['before'], error('"before" needs the thread to have a "date".')];
	if (before !== undefined && stages.slice(0, index).some((earlier) => (earlier.before ?? before) < before))
		yield [
			['before'],
			error('This stage would ripen ahead of an earlier one. "before" counts down to the date.')
		];
	if (needs && festival)
		yield [
			['needs'],
			error('A festival is held whether or not it was prepared. Put "needs" on an earlier stage.')
		];
	if (needs && !asks && index > 0)
		yield [['needs'], warning('Add "asks", so that the call sheet can say what the player is to do.')];
	if (asks && !needs)
		yield [['asks'], warning('"asks" is shown only while "needs" is unmet, and there is none.')];
	if (!call && !festival && index > 0)
		yield [[], warning('Add "call": the sentence that the call sheet shows while this stage is next.')];
}

/** Checks threads against the story files that came with them, which must hold every stage. */
export function checkThreads(
	{ problemAt }: Pick<LoadedData, 'problemAt'>,
	threads: Record<string, Thread>,
	files: readonly StoryFile[],
	written: Known
): Problem[] {
	const storylets = new Map(
		files.flatMap((file) => file.storylets).map((storylet) => [storylet.id, storylet])
	);
	const toldBy = new Map<string, string>();
	function* checkTold(told: string, id: string, thread: Thread): Generator<Finding> {
		const [storylet, other] = [storylets.get(told), toldBy.get(told)];
		toldBy.set(told, id);
		if (other) yield error(`"${told}" is already a stage of "${other}". A storylet can be only one stage.`);
		else if (storylet) yield* checkStorylet(storylet, thread);
		// One that is written but did not compile has an error of its own.
		else if (!written.storylets.some(([known]) => known === told))
			yield error(
				`Unknown storylet "${told}". A stage is FILE.KNOT, from the ink that comes with its thread.${suggest(told, [...storylets.keys()])}`
			);
	}
	return Object.entries(threads).flatMap(([id, thread]) =>
		thread.stages.flatMap((stage, index) => {
			const told = stage.tells.flatMap((storylet) => [...checkTold(storylet, id, thread)]);
			const faults = [
				...told.map((finding): Fault => [['tells'], finding]),
				...checkStage(stage, thread, index)
			];
			return faults.map(([keys, { severity, message }]) => ({
				...problemAt('threads', [id, 'stages', index, ...keys], message),
				severity
			}));
		})
	);
}
