<script lang="ts">
	import { onMount } from 'svelte';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { canKeepFile } from '$lib/runtime/files/file-keeper.svelte';
	import { thisDevice } from '$lib/ui/install/device';
	import { install } from '$lib/ui/install/install.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { adviceFor, expiresWhenIdle } from './advice';
	import ExportButton from './ExportButton.svelte';
	import FileSection from './FileSection.svelte';
	import OtherGames from './OtherGames.svelte';
	import { persistence } from './persistence.svelte';
	import { TROUBLES } from './wording';

	const session = getSession();
	const device = thisDevice();
	let asked = $state(false);

	onMount(() => void persistence.check());

	async function ask(): Promise<void> {
		await persistence.ask();
		asked = true;
	}
</script>

<section class="relative space-y-3">
	<h3 class="heading">{t('Your game')}</h3>
	<div aria-live="polite">
		{#if session.trouble}
			<p class="text-danger">{t('Your game is not being saved.')} {t(TROUBLES[session.trouble])}</p>
		{:else}
			<p>{adviceFor(device, Boolean(persistence.granted), install.way === 'prompt')}</p>
			{#if asked && !persistence.granted}<p class="note">{t('The browser would not promise.')}</p>{/if}
		{/if}
	</div>
	<OtherGames>
		<ExportButton {session} />
		<button type="button" class="btn" onclick={() => openPanel('moving')}>{t('Move my game')}</button>
		{#if persistence.granted === false && !expiresWhenIdle(device)}
			<button type="button" class="btn" onclick={ask}>{t('Ask the browser to keep it')}</button>
		{/if}
	</OtherGames>
</section>
{#if canKeepFile()}<FileSection />{/if}
