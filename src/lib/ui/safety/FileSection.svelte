<script lang="ts">
	import { fileKeeperOf } from '$lib/runtime/files/file-keeper.svelte';
	import { getSession } from '$lib/runtime/session';
	import FileQuestion from './FileQuestion.svelte';
	import { moment } from './wording';

	const keeper = fileKeeperOf(getSession());
</script>

<section class="space-y-3">
	<h3 class="heading">A copy in a file</h3>
	{#if keeper.kept}
		{@const { name } = keeper.kept.handle}
		{#if keeper.question}
			<FileQuestion {keeper} question={keeper.question} />
		{:else}
			<p aria-live="polite">
				{name} is kept up to date as you play.
				{#if keeper.writtenAt}It was last written on {moment(keeper.writtenAt)}.{/if}
			</p>
		{/if}
		<button type="button" class="btn" onclick={() => keeper.stop()}>Stop using this file</button>
	{:else}
		<p>
			Heartwood can keep an export up to date in a file. Put it in a synced folder, and another computer can
			go on from it.
		</p>
		<div class="flex flex-wrap gap-2">
			<button type="button" class="btn" onclick={() => keeper.choose('new')}>Keep it in a new file</button>
			<button type="button" class="btn" onclick={() => keeper.choose('existing')}>
				Use a file that I have
			</button>
		</div>
	{/if}
</section>
