<script lang="ts">
	import { download } from '$lib/ui/parts/download';
	import Section from '../parts/Section.svelte';

	const CLOCK = new Intl.DateTimeFormat(undefined, { hour: 'numeric', minute: '2-digit', timeZone: 'UTC' });
	let hour = $state(new Date().getHours());
	let outcome = $state('');

	async function make(): Promise<void> {
		try {
			const { reminderFile } = await import('./reminder');
			const delivery = await download(
				'heartwood.ics',
				reminderFile(hour, location.origin + location.pathname, new Date()),
				'text/calendar'
			);
			outcome =
				delivery === 'cancelled'
					? ''
					: 'Open heartwood.ics to put it in your calendar. To stop it, delete it there.';
		} catch {
			outcome = 'It could not be made. Check the connection, then try again.';
		}
	}
</script>

<Section title="A daily knock">
	<p class="mb-2">Only if you want one. It goes in your own calendar, and nobody is told whether you come.</p>
	<div class="flex flex-wrap items-end gap-2">
		<label class="min-w-0 flex-[1_1_7rem] text-sm">
			Hour
			<select class="field text-base" bind:value={hour}>
				{#each { length: 24 }, value}<option {value}>{CLOCK.format(value * 3_600_000)}</option>{/each}
			</select>
		</label>
		<button type="button" class="btn grow" onclick={make}>Add to my calendar</button>
	</div>
	<p role="status" class="note mt-1">{outcome}</p>
</Section>
