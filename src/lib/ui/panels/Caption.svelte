<script lang="ts">
	import { t } from '$lib/language';
	import LineText from '$lib/ui/parts/LineText.svelte';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';

	const session = getSession();
	const { lines, inDanger, telling, house } = $derived(session.view);
	const line = $derived(lines[0]);
	const call = $derived(
		inDanger ? t('Face the danger') : telling?.choices ? t('Answer') : house && t('Listen')
	);
</script>

<!-- A panel hides the scene, so what is said there is repeated at its foot. -->
{#if notice.text || line || call}
	<div
		class="flex shrink-0 flex-wrap items-center justify-end gap-x-3 gap-y-1 bg-paper px-[16px] pt-2 pb-[max(0.5rem,env(safe-area-inset-bottom))] text-ink"
	>
		<p class="flex-[1_1_10rem] text-[min(1.0625rem,max(3.2dvh,17px))] leading-tight" aria-hidden="true">
			{#if notice.text}{notice.text}{:else if line}<b class="speaker">{t(line.speaker)}</b>
				<LineText {line} />{/if}
		</p>
		{#if call}<button type="button" class="btn outline-ink" onclick={closePanel}>{call}</button>{/if}
	</div>
{/if}
