<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { FileKeeper } from '$lib/runtime/files/file-keeper.svelte';
	import { openPanel } from '$lib/ui/parts/panel';
	import Advice from './Advice.svelte';
	import FileQuestion from './FileQuestion.svelte';
	import ExportButton from './ExportButton.svelte';
	import Notice from './Notice.svelte';
	import UnsavedGame from './UnsavedGame.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';
	import { describeClearing, moment, TROUBLES } from './wording';

	interface Props {
		advising: boolean;
		keeper: FileKeeper | undefined;
		otherGame: 'in the app' | 'in the browser' | undefined;
		pageError: string;
	}

	let { advising, keeper, otherGame = $bindable(), pageError = $bindable() }: Props = $props();

	const session = getSession();
	let troubleFolded = $state(false);

	async function reload(): Promise<void> {
		await session.save();
		// Reloading a game that could not be saved would lose it, so the warning is shown instead.
		if (session.trouble) troubleFolded = false;
		else updates.apply();
	}
</script>

{#if session.unsaved}
	<UnsavedGame game={session.unsaved} />
{:else if session.trouble && troubleFolded}
	<button type="button" class="btn btn-danger" onclick={() => (troubleFolded = false)}>
		{t('Not saving')}
	</button>
{:else if session.trouble}
	<Notice
		warning
		urgent
		title={t('Your game is not being saved')}
		text={t(TROUBLES[session.trouble])}
		dismiss={t('Keep playing')}
		ondismiss={() => (troubleFolded = true)}
	>
		<ExportButton {session} />
		{#if session.trouble === 'occupied'}
			<button type="button" class="btn" onclick={() => location.reload()}>{t('Reload')}</button>
		{/if}
	</Notice>
{:else if session.cleared}
	<Notice
		warning
		urgent
		title={t('The browser cleared this site’s data')}
		text={describeClearing(session.cleared.lostEntries)}
		dismiss={t('Carry on')}
		ondismiss={() => (session.cleared = undefined)}
	>
		<ExportButton {session} />
	</Notice>
{:else if pageError}
	<Notice
		warning
		title={t('Something went wrong')}
		text={t('Your game is saved. If anything looks amiss, reload. The error was: {cause}', {
			cause: pageError
		})}
		dismiss={t('Keep playing')}
		ondismiss={() => (pageError = '')}
	>
		<button type="button" class="btn btn-primary" onclick={reload}>{t('Reload')}</button>
		<ExportButton {session} />
	</Notice>
{:else if session.restoredFrom}
	<Notice
		warning
		title={t('Your game was restored from a backup')}
		text={t(
			'The stored game was damaged, so you are back where you were on {when}. The damaged copy is kept with the backups, in Settings.',
			{ when: verbatim(moment(session.restoredFrom)) }
		)}
		dismiss={t('Carry on')}
		ondismiss={() => (session.restoredFrom = undefined)}
	/>
{:else if keeper?.asking && keeper.question}
	<FileQuestion
		{keeper}
		question={keeper.question}
		ondismiss={() => (keeper.deferred = keeper.question?.about)}
	/>
{:else if otherGame === 'in the app'}
	<Notice
		title={t('Your game may be in the installed app')}
		text={t(
			'You copied this game for the app, and links open the browser instead. What you play here does not reach the app.'
		)}
		dismiss={t('Carry on')}
		ondismiss={() => (otherGame = undefined)}
	>
		<button
			type="button"
			class="btn"
			onclick={() => ((otherGame = undefined), session.updateSettings({ copiedToApp: false }))}
		>
			{t('I play here')}
		</button>
	</Notice>
{:else if otherGame && !session.view.opening}
	<Notice
		title={t('Did you play in the browser?')}
		text={t('This app keeps a game of its own, and has begun a new one.')}
		dismiss={t('I am new here')}
		ondismiss={() => (otherGame = undefined)}
	>
		<button
			type="button"
			class="btn btn-primary"
			onclick={() => ((otherGame = undefined), openPanel('moving', 'in'))}
		>
			{t('Bring my game')}
		</button>
	</Notice>
{:else if updates.available}
	<Notice
		title={t('A new version is ready')}
		text={t('Updating saves your game and reloads the page.')}
		dismiss={t('Later')}
		ondismiss={() => (updates.deferred = true)}
	>
		<button type="button" class="btn btn-primary" onclick={reload}>{t('Update')}</button>
	</Notice>
{:else if advising}
	<Advice />
{/if}
