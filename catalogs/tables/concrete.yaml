- table: catalog/concrete-kind
  title: {ja: コンクリートの種類, en: Kinds of concrete}
  cite: {ja: 慣用値, en: Customary value}
  provenance: secondary
  note:
    ja: 単位体積重量は鉄筋を含む。軽量コンクリートは種類により異なるため値を定めない。設計基準強度は Fc27 などの表記から読む。
    en: The unit weight includes the bars. Lightweight concretes vary, so none is given. Strength is read from the notation, as in Fc27.
  keys: [kind]
  columns: {unit_weight: kN/m3, normal_weight: flag}
  rows:
    normal: [24, true]
    lightweight: [~, false]
  examples:
    - {at: [normal], expect: {unit_weight: 24, normal_weight: true}}
    - {at: [lightweight], expect: {unit_weight: unknown, normal_weight: false}}
