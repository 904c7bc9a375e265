<script lang="ts">
	import { bodyView } from '$lib/character/views/body';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import Fold from '../parts/Fold.svelte';
	import Attributes from './Attributes.svelte';
	import Body from './Body.svelte';
	import Bonuses from './Bonuses.svelte';
	import Portrait from './Portrait.svelte';
	import Rates from './Rates.svelte';
	import Skills from './Skills.svelte';

	const session = getSession();
	// Settled on opening, so the page does not jump when the last point is spent or a wound closes.
	const points = session.game.ctx.character.unspentPoints;
	const wounded = bodyView(session.game.ctx).parts.some(({ lost, wounds }) => lost || wounds.length);
</script>

<div class="grid grid-cols-1 gap-5">
	<Portrait />
	<div class="flex flex-wrap gap-2 *:grow">
		<ActionButton command={{ do: 'rest' }} ondone={closePanel}>Sit down</ActionButton>
		<ActionButton command={{ do: 'train' }}>Lift a log</ActionButton>
	</div>
	<div>
		<Fold title="Attributes" open={points > 0}>
			<Attributes />
		</Fold>
		<Fold title="Body" open={wounded}><Body /></Fold>
		<Fold title="Skills"><Skills /></Fold>
		<Fold title="How you are, and why"><Rates /><Bonuses /></Fold>
	</div>
</div>
