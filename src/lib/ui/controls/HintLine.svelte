<script lang="ts">
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { notice } from '$lib/ui/parts/notice.svelte';

	const session = getSession();
	const { text, alarming } = $derived(session.view.valley.hint);
</script>

<!-- It keeps room for its longest words, so that a new hint moves nothing in the picture. -->
<p
	class={[
		'flex min-h-[calc(2lh+8px)] items-center justify-center px-[12px] py-[0.15em] text-center text-[min(0.9375rem,5.8vmin)] leading-[1.15] text-balance max-[359px]:min-h-[calc(3lh+0.3em)] roomy:text-[min(1.1875rem,3.2vmin)]',
		notice.text ? 'text-ember' : alarming ? 'text-danger' : 'text-paper italic'
	]}
	data-hint
>
	{notice.text || t(text)}
</p>
