import { cutScenery, type Order } from '../../art/valley/still-scenery';

onmessage = ({ data }: MessageEvent<Order>) => postMessage(cutScenery(data));
