<script lang="ts">
	import { t } from '$lib/language';
	import { CALL_SHEET } from '$lib/runtime/actions/panel-actions';
	import { getSession } from '$lib/runtime/session';
	import Icon from '$lib/ui/parts/Icon.svelte';
	import { press } from '$lib/ui/parts/press-action';
	import { guardTaps } from '$lib/ui/parts/tap-guard';

	const session = getSession();
	/** It comes back under the thumb that was on Leave. */
	const lightsUp = $derived(!session.view.house);
</script>

<!-- It is a finger's size, and reaches over the meters so that the bar grows no taller. -->
<button
	type="button"
	class="appear relative z-1 -mx-[10px] -mt-[3px] -mb-[20px] grid size-[44px] shrink-0 justify-center self-start rounded-xl pt-[4px] text-ember -outline-offset-2"
	aria-label={t(CALL_SHEET.label)}
	title={t(CALL_SHEET.label)}
	aria-haspopup="dialog"
	aria-keyshortcuts={session.settings.shortcuts ? CALL_SHEET.key : undefined}
	onclick={() => press(session, CALL_SHEET)}
	{@attach lightsUp && guardTaps('medium')}
>
	<Icon name={CALL_SHEET.icon} />
</button>
