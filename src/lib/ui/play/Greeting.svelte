<script lang="ts">
	import { t } from '$lib/language';
	import type { Line } from '$lib/runtime/views/lines';
	import LineText from '$lib/ui/parts/LineText.svelte';

	const { line }: { line: Line } = $props();
</script>

<!-- The day's first line, over the title's axe, for the moment until the valley has been drawn. The announcer reads it out. -->
<div
	data-bubble={line.actor}
	aria-hidden="true"
	class="absolute inset-x-0 bottom-[calc(100%+14px)] w-fit max-w-sm rounded-[16px] bg-paper px-[14px] pt-[7px] pb-[9px] text-start font-book text-[min(1.1875rem,4.2vmax)] text-ink after:absolute after:top-[calc(100%-1px)] after:left-[calc(50%-8px)] after:h-[13px] after:w-[16px] after:bg-paper after:[clip-path:polygon(0_0,100%_0,50%_100%)]"
>
	<p class="text-[0.9em] leading-tight"><b class="speaker">{t(line.speaker)}</b></p>
	<p class="leading-[1.2] text-balance"><LineText {line} /></p>
</div>
