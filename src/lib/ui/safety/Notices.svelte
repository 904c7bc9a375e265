<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import ExportButton from './ExportButton.svelte';
	import Notice from './Notice.svelte';
	import { updates } from '$lib/runtime/offline/updates.svelte';
	import { describeClearing, moment, TROUBLES } from './wording';

	let { evictable, mishap = $bindable() }: { evictable: boolean; mishap: string } = $props();

	const session = getSession();
	let troubleFolded = $state(false);

	async function reload(): Promise<void> {
		await session.save();
		// Reloading a game that could not be saved would lose it, so the warning has the last word.
		if (session.trouble) troubleFolded = false;
		else updates.apply();
	}
</script>

{#if session.trouble && troubleFolded}
	<button type="button" class="btn btn-danger" onclick={() => (troubleFolded = false)}>Not saving</button>
{:else if session.trouble}
	<Notice
		warning
		title="Your game is not being saved"
		text={TROUBLES[session.trouble]}
		dismiss="Keep playing"
		ondismiss={() => (troubleFolded = true)}
	>
		<ExportButton {session} />
		{#if session.trouble === 'occupied'}
			<button type="button" class="btn" onclick={() => location.reload()}>Reload</button>
		{/if}
	</Notice>
{:else if session.cleared}
	<Notice
		warning
		title="The browser cleared this site’s data"
		text={describeClearing(session.cleared.lostEntries)}
		dismiss="Carry on"
		ondismiss={() => (session.cleared = undefined)}
	>
		<ExportButton {session} />
	</Notice>
{:else if mishap}
	<Notice
		warning
		title="Something went wrong"
		text="Your game is saved. If anything looks amiss, reload. The error was: {mishap}"
		dismiss="Keep playing"
		ondismiss={() => (mishap = '')}
	>
		<button type="button" class="btn btn-primary" onclick={reload}>Reload</button>
		<ExportButton {session} />
	</Notice>
{:else if session.restoredFrom}
	<Notice
		warning
		title="Your game was restored from a backup"
		text="The stored game was damaged, so you are back where you were on {moment(
			session.restoredFrom
		)}. The damaged copy is kept with the backups, in Settings."
		dismiss="Carry on"
		ondismiss={() => (session.restoredFrom = undefined)}
	/>
{:else if updates.available}
	<Notice
		title="A new version is ready"
		text="Updating saves your game and reloads the page."
		dismiss="Later"
		ondismiss={() => (updates.deferred = true)}
	>
		<button type="button" class="btn btn-primary" onclick={reload}>Update</button>
	</Notice>
{:else if evictable}
	<Notice
		title="Keep a copy of your game"
		text="This browser may clear the game if you stay away for long. Install Heartwood from Settings, or export a copy now and then."
		dismiss="Understood"
		ondismiss={() => session.updateSettings({ evictionWarned: true })}
	>
		<ExportButton {session} />
	</Notice>
{/if}
