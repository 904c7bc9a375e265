<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t, verbatim } from '$lib/language';
	import type { FileKeeper, FileQuestion } from '$lib/runtime/files/file-keeper.svelte';
	import { describeSave } from '$lib/runtime/session/other-games';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import Notice from './Notice.svelte';
	import { moment } from './wording';

	const {
		keeper,
		question,
		ondismiss
	}: { keeper: FileKeeper; question: FileQuestion; ondismiss?: () => void } = $props();

	const TITLES: Record<FileQuestion['about'], string> = {
		newer: msg('Your file has a newer game'),
		both: msg('This game and your file’s have both been played'),
		older: msg('Your file has gone back to an older game'),
		another: msg('Your file holds another game'),
		replaced: msg('Your file holds the game that you replaced'),
		locked: msg('Your file needs your permission'),
		missing: msg('Your file is gone'),
		unreadable: msg('Your file cannot be read'),
		failed: msg('Your file is not up to date')
	};

	const file = $derived(verbatim(keeper.kept?.handle.name ?? ''));
	let confirming = $state(false);

	function explain(): string {
		if ('there' in question) {
			const { there, here } = question;
			return t(
				'In {file}: {there}, saved {when}. Here: {here}. The one that you do not choose is kept among the backups.',
				{
					file,
					there: verbatim(describeSave(there)),
					when: verbatim(moment(there.savedAt)),
					here: verbatim(describeSave(here))
				}
			);
		}
		if (question.about === 'unreadable')
			return t(
				'{file} has been left as it is. If its folder is still syncing, wait: it will be read again. {cause}',
				{ file, cause: question.cause }
			);
		if (question.about === 'failed')
			return t('The game will try {file} again. {cause}', { file, cause: question.cause });
		return question.about === 'locked'
			? t('The browser asks again before {file} is read or written. It may hold a newer game.', { file })
			: t('{file} has been moved or deleted.', { file });
	}
</script>

{#snippet button(label: string, onclick: () => unknown, primary = false)}
	<button type="button" class={['btn', primary && 'btn-primary']} {onclick}>{label}</button>
{/snippet}

{#snippet answers()}
	{#if 'there' in question}
		{@render button(t('Go on from the file'), () => keeper.goOn(), question.about === 'newer')}
		{@render button(t('Keep this game'), () => (confirming = true))}
	{:else if question.about === 'locked'}
		{@render button(t('Allow'), () => keeper.allow(), true)}
	{:else}
		{@render button(t('Try again'), () => keeper.update())}
		{#if question.about === 'missing'}
			{@render button(t('Keep it in a new file'), () => keeper.choose('new'))}
		{:else if question.about === 'unreadable'}
			{@render button(t('Keep this game'), () => (confirming = true))}
		{/if}
	{/if}
{/snippet}

{#if ondismiss}
	<Notice title={t(TITLES[question.about])} text={explain()} dismiss={t('Later')} {ondismiss}>
		{@render answers()}
	</Notice>
{:else}
	<div role="status" class="card space-y-2 border-ember">
		<p class="font-bold">{t(TITLES[question.about])}</p>
		<p>{explain()}</p>
		<div class="flex flex-wrap gap-2">{@render answers()}</div>
	</div>
{/if}

{#if confirming}
	<Confirm
		question={t('Write this game over {file}?', { file })}
		confirm={t('Write over it')}
		onconfirm={() => ((confirming = false), keeper.overwrite())}
		oncancel={() => (confirming = false)}
	>
		<p>
			{'there' in question
				? t('The game in the file is kept among the backups in this browser.')
				: t('What is in the file now will be lost.')}
		</p>
	</Confirm>
{/if}
