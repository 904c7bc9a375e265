<script lang="ts">
	import { t } from '$lib/language';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { coverTheScene } from '$lib/runtime/session/hold.svelte';

	const { ending, onskip, onclose }: { ending: boolean; onskip: () => void; onclose: () => void } = $props();

	coverTheScene();
</script>

<Confirm
	question={ending ? t('Skip the ending?') : t('Skip this scene?')}
	confirm={t('Skip it')}
	onconfirm={() => (onskip(), onclose())}
	oncancel={onclose}
>
	<p>
		{ending
			? t('It is played only once. Its words will be in the book.')
			: t('Whatever it would have given you is still given.')}
	</p>
</Confirm>
