import type { ReactNode } from 'react';
import { formatNumber } from '../../format/words';
import { useUrlState } from '../../ui/use-url-state';
import { type Choice, Choices } from '../site/choices';
import { Counter } from '../site/counter';
import { isOnSale, type Product } from '../site/products';
import { usePropertyNames } from '../site/properties';
import { useWishes } from '../site/wishes';
import { Presentation } from './presentation';
import { Price } from './price';
import { type Option, optionsOf } from './variant-options';

/** The option's name in the page's address. */
const nameOf = ({ slug }: Option): string => (slug ? `option.${slug}` : 'option');

/** What is bought with no dates. A product that has no variants counts as its own only one. */
export function GoodsOffer({ product }: { product: Product }): ReactNode {
  const variants: Product[] = product.variants ?? [product];
  const options = optionsOf(variants);
  const [chosen, choose] = useUrlState(...options.map(nameOf));
  const [{ quantity }, change] = useWishes();
  const propertyName = usePropertyNames();

  const fitting = (values: Record<string, string>): Product[] =>
    variants.filter((variant) =>
      options.every((option) => ['', option.valueOf(variant)].includes(values[nameOf(option)] ?? '')),
    );
  const choicesOf = (option: Option): Choice[] =>
    [...new Set(variants.map(option.valueOf))].map((value) => ({
      value,
      label: value,
      isSoldOut: !fitting({ ...chosen, [nameOf(option)]: value }).some(
        (variant) => isOnSale(variant) && variant.available !== 0,
      ),
    }));
  const isComplete = Object.values(chosen).every(Boolean);
  const variant = isComplete ? fitting(chosen)[0] : undefined;

  const box = (
    <>
      {options.map((option) => (
        <Choices
          key={nameOf(option)}
          label={option.slug ? propertyName(option.slug) : 'Kind'}
          choices={choicesOf(option)}
          value={chosen[nameOf(option)]}
          onChange={(value) => choose({ [nameOf(option)]: value })}
        />
      ))}
      <Counter
        label="Quantity"
        value={quantity}
        max={(variant ?? product).max_per_cart}
        onChange={(value) => change({ quantity: value })}
      />
      <Price
        line={variant ? { product_id: variant.id, quantity } : null}
        prompt={isComplete ? "We don't have that. Try another choice." : 'Make your choice to see the price.'}
        shortage={
          variant?.available ? `We have only ${formatNumber(variant.available)} left.` : 'This is sold out.'
        }
        action="Add to cart"
      />
    </>
  );
  const shown = variant ? { ...variant, properties: product.properties } : product;
  return <Presentation product={shown} box={box} />;
}
