<script lang="ts">
	import type { Snippet } from 'svelte';

	const { title, children }: { title: string; children: Snippet } = $props();
	const id = $props.id();
</script>

<section aria-labelledby={id} class="min-w-0 outline-none">
	<h3 {id} class="heading mb-1.5">{title}</h3>
	{@render children()}
</section>
