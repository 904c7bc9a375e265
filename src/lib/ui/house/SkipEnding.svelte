<script lang="ts">
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { coverTheScene } from '$lib/runtime/session/hold.svelte';

	const { onskip, onclose }: { onskip: () => void; onclose: () => void } = $props();

	coverTheScene();
</script>

<Confirm
	question="Skip the ending?"
	confirm="Skip it"
	onconfirm={() => (onskip(), onclose())}
	oncancel={onclose}
>
	<p>It is played only once. Its words will be in the book.</p>
</Confirm>
