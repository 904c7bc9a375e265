<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { locale, t, verbatim } from '$lib/language';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { isSeparateApp, thisDevice } from '$lib/ui/install/device';
	import CopyButton from '$lib/ui/parts/CopyButton.svelte';
	import { download } from '$lib/ui/parts/download';
	import Section from '../parts/Section.svelte';
	import '../utilities.css';

	/** The fragment of a link that this component made: the hour, and whether the game is in the installed app. */
	const { sentWith = '' }: { sentWith?: string } = $props();

	// Readers of English differ over the clock, so there the device decides.
	const clock = $derived(
		new Intl.DateTimeFormat(locale() === 'en-GB' ? undefined : locale(), {
			hour: 'numeric',
			minute: '2-digit',
			timeZone: 'UTC'
		})
	);
	const device = thisDevice();
	// svelte-ignore state_referenced_locally
	const [, sentHour, sentByApp] = /^#(1?\d|2[0-3])(-app)?$/.exec(sentWith) ?? [];
	const inApp = Boolean(sentByApp) || isSeparateApp(device);
	// Anywhere else on an iPhone the file goes to the share sheet or to Files, and neither offers Calendar.
	const needsSafari =
		!sentHour && (device.browser === 'ios-other' || (device.browser === 'ios-safari' && device.installed));
	let hour = $state(Number(sentHour ?? new Date().getHours()));
	const link = $derived(`${location.origin}${pageAddress('reminder/')}#${hour}${inApp ? '-app' : ''}`);
	let outcome = $state('');

	async function make(): Promise<void> {
		try {
			const { reminderFile } = await import('./reminder');
			const delivery = await download(
				'heartwood.ics',
				reminderFile(hour, inApp ? undefined : location.origin + pageAddress(), new Date()),
				'text/calendar'
			);
			outcome =
				delivery === 'cancelled'
					? ''
					: msg('Open heartwood.ics to put it in your calendar. To stop it, delete it there.');
		} catch {
			outcome = msg('It could not be made. Check the connection, then try again.');
		}
	}
</script>

<Section title={t('A daily knock')}>
	<p class="mb-2">
		{t('Only if you want one. It goes in your own calendar, and nobody is told whether you come.')}
	</p>
	<div class="flex flex-wrap items-end gap-2">
		<label class="min-w-0 flex-[1_1_7rem] text-sm">
			{t('Hour')}
			<select class="field text-base" bind:value={hour}>
				{#each { length: 24 }, value}<option {value}>{clock.format(value * 3_600_000)}</option>{/each}
			</select>
		</label>
		{#if needsSafari}
			<CopyButton
				label={t('Copy a link for Safari')}
				content={() => link}
				otherwise={t('Open this in Safari: {link}', { link: verbatim(link) })}
			/>
		{:else}
			<button type="button" class="btn grow" onclick={make}>{t('Add to my calendar')}</button>
		{/if}
	</div>
	{#if needsSafari}<p class="mt-1">
			{t('Only Safari can add to Calendar. Paste the link into its address bar.')}
		</p>{/if}
	<p role="status" class="note mt-1">{outcome && t(outcome)}</p>
</Section>
