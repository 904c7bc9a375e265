export { giveItem } from './items/give';
export { changeTrust } from './neighbours/company';
export { fetchNeighbour } from './neighbours/rounds';
