<script lang="ts">
	import type { Snippet } from 'svelte';
	import { guardTaps } from '$lib/ui/parts/tap-guard';

	const { title, children, buttons }: { title: string; children: Snippet; buttons: Snippet } = $props();
	const id = $props.id();
</script>

<!-- A note laid over the journal: it blocks no action, and takes no focus. -->
<section
	aria-labelledby={id}
	class="appear absolute inset-x-0 top-1 flex max-h-[calc(100%-0.5rem)] flex-wrap items-end justify-end gap-x-3 gap-y-1 overflow-y-auto rounded-xl border border-line bg-bark px-3 py-2"
	{@attach guardTaps}
>
	<div class="flex-[1_1_11rem] text-sm">
		<h2 {id} class="heading">{title}</h2>
		{@render children()}
	</div>
	<div class="flex flex-wrap gap-2">{@render buttons()}</div>
</section>
