<script lang="ts">
	import { noticeView } from '$lib/runtime/views/panels/book';
	import { getSession } from '$lib/runtime/session';

	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	const lines = $derived(session.read(noticeView, storylet));
</script>

{#if lines.length}
	<figure class="mx-auto mb-6 max-w-sm -rotate-1 border border-line bg-raised px-4 py-3 shadow-md">
		<figcaption class="heading mb-2 border-b-4 border-double border-line pb-1 text-center">
			The Valley Intelligencer
		</figcaption>
		<p class="leading-snug">{lines.join(' ')}</p>
	</figure>
{/if}
