<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import { fileKeeperOf } from '$lib/runtime/files/file-keeper.svelte';
	import { getSession } from '$lib/runtime/session';
	import FileQuestion from './FileQuestion.svelte';
	import { moment } from './wording';

	const keeper = fileKeeperOf(getSession());
</script>

<section class="space-y-3">
	<h3 class="heading">{t('A copy in a file')}</h3>
	{#if keeper.kept}
		{@const { name } = keeper.kept.handle}
		{#if keeper.question}
			<FileQuestion {keeper} question={keeper.question} />
		{:else}
			<p aria-live="polite">
				{t('{file} is kept up to date as you play.', { file: verbatim(name) })}
				{#if keeper.writtenAt}{t('It was last written on {when}.', {
						when: verbatim(moment(keeper.writtenAt))
					})}{/if}
			</p>
		{/if}
		<button type="button" class="btn" onclick={() => keeper.stop()}>{t('Stop using this file')}</button>
	{:else}
		<p>
			{t(
				'Heartwood can keep an export up to date in a file. Put it in a synced folder, and another computer can go on from it.'
			)}
		</p>
		<div class="flex flex-wrap gap-2">
			<button type="button" class="btn" onclick={() => keeper.choose('new')}>
				{t('Keep it in a new file')}
			</button>
			<button type="button" class="btn" onclick={() => keeper.choose('existing')}>
				{t('Use a file that I have')}
			</button>
		</div>
	{/if}
</section>
