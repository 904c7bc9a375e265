<script lang="ts">
	import { t } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readCharacter } from '$lib/runtime/views/panels/character';
	import Fold from '../parts/Fold.svelte';
	import Attributes from './Attributes.svelte';
	import Body from './Body.svelte';
	import Bonuses from './Bonuses.svelte';
	import Portrait from './Portrait.svelte';
	import Rates from './Rates.svelte';
	import Skills from './Skills.svelte';

	const session = getSession();
	const sheet = $derived(session.read(readCharacter));
	// Settled on opening, so the page does not jump when the last point is spent or a wound closes.
	const atFirst = session.read(readCharacter);
	const wounded = atFirst.body.parts.some(({ lost, wounds }) => lost || wounds.length);
</script>

<div class="grid grid-cols-1 gap-5">
	<Portrait {sheet} />
	<div class="flex flex-wrap gap-2 *:grow">
		<ActionButton command={{ do: 'rest' }} ondone={closePanel}>{t('Sit down')}</ActionButton>
		<ActionButton command={{ do: 'train' }}>{t('Lift a log')}</ActionButton>
	</div>
	<div>
		<Fold title={t('Attributes')} open={atFirst.status.unspentAttributePoints > 0}>
			<Attributes attributes={sheet.status.attributes} points={sheet.status.unspentAttributePoints} />
		</Fold>
		<Fold title={t('Body')} open={wounded}><Body body={sheet.body} /></Fold>
		<Fold title={t('Skills')}><Skills skills={sheet.skills} /></Fold>
		<Fold title={t('How you are, and why')}>
			<Rates meters={sheet.meters} status={sheet.status} /><Bonuses bonuses={sheet.bonuses} />
		</Fold>
	</div>
</div>
