<script lang="ts">
	import { messageOf } from '$lib/storage/database/errors';
	import { Library } from '$lib/story/library';
	import { asPack } from '$lib/story/storylet';
	import { nextTask } from '$lib/runtime/session/next-task';
	import { PACK } from '../rehearsal/rehearsal.svelte';
	import { getStudio } from '../studio.svelte';
	import { BOTS, botSpells, OUTING } from './bots';

	const studio = getStudio();
	const { rehearsal, heard } = studio;
	let done: number | undefined = $state();
	let runs = 0;

	function stop(): void {
		runs++;
		done = undefined;
	}

	async function run(): Promise<void> {
		const mine = ++runs;
		const library = new Library([...rehearsal.shipped, ...asPack(PACK, rehearsal.own)]);
		done = 0;
		try {
			await nextTask();
			// Another seed each time, so that sending them again can find more.
			for (const spell of botSpells({ data: studio.names.data, library }, Math.floor(Math.random() * 1e6))) {
				heard.add('bots', spell.hearings);
				done = spell.done;
				await nextTask();
				if (mine !== runs) return;
			}
			const message = `${BOTS.length} bots each played ${OUTING.minutes} minutes of a new game with your pack, then came back on ${OUTING.days} days.`;
			studio.outcome = { message, problems: [] };
		} catch (error) {
			studio.outcome = { message: `The bots stopped: ${messageOf(error)}`, problems: [], failed: true };
		}
		stop();
	}

	$effect(() => stop);
</script>

<button
	type="button"
	class="btn"
	disabled={!rehearsal.shipped.length || !rehearsal.own.length}
	onclick={() => (done === undefined ? run() : stop())}
>
	{done === undefined ? 'Send bots' : `Stop (${Math.round(done * 100)}%)`}
</button>
