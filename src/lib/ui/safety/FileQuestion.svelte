<script lang="ts">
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
		newer: 'Your file has a newer game',
		both: 'This game and your file’s have both been played',
		older: 'Your file has gone back to an older game',
		another: 'Your file holds another game',
		replaced: 'Your file holds the game that you replaced',
		locked: 'Your file needs your permission',
		missing: 'Your file is gone',
		unreadable: 'Your file cannot be read',
		failed: 'Your file is not up to date'
	};

	const name = $derived(keeper.kept?.handle.name);
	let confirming = $state(false);

	function explain(): string {
		if ('there' in question) {
			const { there, here } = question;
			return `In ${name}: ${describeSave(there)}, saved ${moment(there.savedAt)}. Here: ${describeSave(here)}. The one that you do not choose is kept among the backups.`;
		}
		if (question.about === 'unreadable')
			return `${name} has been left as it is. If its folder is still syncing, wait: it will be read again. ${question.cause}`;
		if (question.about === 'failed') return `The game will try ${name} again. ${question.cause}`;
		return question.about === 'locked'
			? `The browser asks again before ${name} is read or written. It may hold a newer game.`
			: `${name} has been moved or deleted.`;
	}
</script>

{#snippet button(label: string, onclick: () => unknown, primary = false)}
	<button type="button" class={['btn', primary && 'btn-primary']} {onclick}>{label}</button>
{/snippet}

{#snippet answers()}
	{#if 'there' in question}
		{@render button('Go on from the file', () => keeper.goOn(), question.about === 'newer')}
		{@render button('Keep this game', () => (confirming = true))}
	{:else if question.about === 'locked'}
		{@render button('Allow', () => keeper.allow(), true)}
	{:else}
		{@render button('Try again', () => keeper.update())}
		{#if question.about === 'missing'}
			{@render button('Keep it in a new file', () => keeper.choose('new'))}
		{:else if question.about === 'unreadable'}
			{@render button('Keep this game', () => (confirming = true))}
		{/if}
	{/if}
{/snippet}

{#if ondismiss}
	<Notice title={TITLES[question.about]} text={explain()} dismiss="Later" {ondismiss}>
		{@render answers()}
	</Notice>
{:else}
	<div role="status" class="card space-y-2 border-ember">
		<p class="font-bold">{TITLES[question.about]}</p>
		<p>{explain()}</p>
		<div class="flex flex-wrap gap-2">{@render answers()}</div>
	</div>
{/if}

{#if confirming}
	<Confirm
		question="Write this game over {name}?"
		confirm="Write over it"
		onconfirm={() => ((confirming = false), keeper.overwrite())}
		oncancel={() => (confirming = false)}
	>
		<p>
			{'there' in question
				? 'The game in the file is kept among the backups in this browser.'
				: 'What is in the file now will be lost.'}
		</p>
	</Confirm>
{/if}
