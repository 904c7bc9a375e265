<script lang="ts">
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { coverTheScene } from '$lib/runtime/session/hold.svelte';

	const { ending, onskip, onclose }: { ending: boolean; onskip: () => void; onclose: () => void } = $props();

	coverTheScene();
</script>

<Confirm
	question={ending ? 'Skip the ending?' : 'Skip this scene?'}
	confirm="Skip it"
	onconfirm={() => (onskip(), onclose())}
	oncancel={onclose}
>
	<p>
		{ending
			? 'It is played only once. Its words will be in the book.'
			: 'Whatever it would have given you is still given.'}
	</p>
</Confirm>
