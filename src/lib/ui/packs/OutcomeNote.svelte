<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import type { Outcome } from '$lib/runtime/packs/install-pack';

	const { outcome }: { outcome: Outcome | undefined } = $props();
	const SHOWN = 8;
</script>

<div role="status" class="min-w-0">
	{#if outcome}
		<p class={outcome.failed ? 'text-danger' : 'text-moss'}>{t(outcome.message)}</p>
		{#each outcome.problems.slice(0, SHOWN) as { file, line, message }, index (index)}
			<p class="text-sm"><b>{t('{file}, line {line}:', { file: verbatim(file), line })}</b> {message}</p>
		{/each}
		{#if outcome.problems.length > SHOWN}<p class="note">
				{t('And {count} more.', { count: outcome.problems.length - SHOWN })}
			</p>{/if}
	{/if}
</div>
