<script lang="ts">
	import { onMount } from 'svelte';
	import { t } from '$lib/language';
	import { canKeepFile, fileKeeperOf } from '$lib/runtime/files/file-keeper.svelte';
	import { getSession } from '$lib/runtime/session';
	import { hasSeparateApp, thisDevice } from '$lib/ui/install/device';
	import { install } from '$lib/ui/install/install.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import { adviceFor, expiresWhenIdle } from './advice';
	import ExportButton from './ExportButton.svelte';
	import Notice from './Notice.svelte';
	import { persistence } from './persistence.svelte';

	const session = getSession();
	const device = thisDevice();
	const canPrompt = $derived(install.way === 'prompt');

	onMount(() => void persistence.check());

	function done(): void {
		// Where this has explained installing, the valley need not offer it again.
		void session.updateSettings({
			evictionWarned: true,
			...(hasSeparateApp(device) && { installDismissed: true })
		});
	}
</script>

<Notice
	title={expiresWhenIdle(device) ? t('A week away can delete your game') : t('Keep a copy of your game')}
	text={adviceFor(device, Boolean(persistence.granted), canPrompt)}
	dismiss={t('Understood')}
	ondismiss={done}
>
	{#if hasSeparateApp(device)}
		<button type="button" class="btn btn-primary" onclick={() => (openPanel('moving'), done())}>
			{t('Show me how')}
		</button>
	{:else if canKeepFile()}
		<button type="button" class="btn btn-primary" onclick={() => fileKeeperOf(session).choose('new')}>
			{t('Keep it in a file')}
		</button>
	{/if}
	{#if canPrompt && !persistence.granted}
		<button type="button" class="btn" onclick={() => install.prompt()}>{t('Install')}</button>
	{:else if !hasSeparateApp(device)}
		<ExportButton {session} />
	{/if}
</Notice>
