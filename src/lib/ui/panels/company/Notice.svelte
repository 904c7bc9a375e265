<script lang="ts">
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import type { ProductionView } from '$lib/runtime/views/panels/company';
	import { dayName } from '$lib/ui/parts/day-name';
	import Fold from '../parts/Fold.svelte';

	const { opening, open }: { opening: ProductionView['past'][number]; open: boolean } = $props();
	const { verdicts } = getSession().data.theatre;
</script>

<Fold title="{t(opening.title)}: {t(verdicts[opening.verdict].name)}" {open}>
	<div class="on-paper rounded-sm bg-bark p-3 text-paper">
		<p class="note mb-1">{t('With {star}.', { star: opening.star })} {capitalise(dayName(opening.date))}.</p>
		{#each opening.notice as sentence, place (place)}<p class="mb-1 leading-tight">{t(sentence)}</p>{/each}
	</div>
</Fold>
