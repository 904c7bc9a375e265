<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import ExportButton from './ExportButton.svelte';
	import OtherGames from './OtherGames.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';
	import { showFromTop } from '$lib/ui/parts/modal';

	const session = getSession();
	const id = $props.id();
	let dialog: HTMLDialogElement;

	const TITLES: Partial<Record<typeof session.status, string>> = {
		elsewhere: msg('Heartwood is open in another tab'),
		damaged: msg('Your saved game cannot be opened'),
		newer: msg('Your saved game needs a newer Heartwood'),
		crashed: msg('Something went wrong')
	};

	const title = $derived(TITLES[session.status]);

	$effect(() => showFromTop(dialog));
</script>

<!-- There is nothing to go back to, so Escape does not close it. -->
<dialog
	bind:this={dialog}
	role="alertdialog"
	aria-labelledby={id}
	class="dialog-box w-[min(28rem,100vw-24px)] space-y-3 backdrop:bg-night/85"
	oncancel={(event) => event.preventDefault()}
	onclose={() => dialog?.isConnected && showFromTop(dialog)}
>
	<h2 {id} class="text-xl leading-tight font-bold">{title && t(title)}</h2>
	{#if session.status === 'elsewhere'}
		<p>
			{t(
				'One tab plays at a time, so that neither undoes the other. You can carry on here from where it is.'
			)}
		</p>
		<div class="flex flex-wrap gap-2">
			<button type="button" class="btn btn-primary" onclick={() => session.takeOver()}>
				{t('Play here')}
			</button>
			{#if session.trouble}<ExportButton {session} />{/if}
		</div>
	{:else if session.status === 'newer'}
		<p>{t(session.cause)} {t('Nothing has been changed.')}</p>
		<div class="flex flex-wrap gap-2">
			<button type="button" class="btn btn-primary" onclick={() => updates.apply()}>{t('Update')}</button>
			<ExportButton {session} />
		</div>
	{:else if session.status === 'damaged'}
		<p>{t(session.cause)} {t('No backup could take its place.')}</p>
		<p>{t('Nothing has been written over it, and whatever you choose, the damaged copy is kept.')}</p>
		<OtherGames>
			<button type="button" class="btn" onclick={() => updates.apply()}>{t('Try again')}</button>
			<ExportButton {session} />
		</OtherGames>
	{:else}
		<p>
			{t(
				'The game has stopped, to keep your save safe. Reloading usually fixes it. If it happens again, go back to a backup.'
			)}
		</p>
		<p class="note">{t('The error was: {cause}', { cause: session.cause })}</p>
		<OtherGames>
			<button type="button" class="btn btn-primary" onclick={() => updates.apply()}>{t('Reload')}</button>
			<ExportButton {session} />
		</OtherGames>
	{/if}
</dialog>
