# lesson-pythagoras.yaml in Spanish, model-translated. Its trees and answers must stay the same as that lesson's.
title: Una lección sobre el teorema de Pitágoras
language: es
group: Lessons
summary: Arrastra un triángulo rectángulo, observa los cuadrados de sus lados y haz crecer un árbol con ellos.
cover: {b: 4/3, depth: 5, palette: autumn}
tree: {family: branching, e: 1, b: 1, angle: 90, v: 1, flip: "off", palette: ocean, background: paper}
text: |
  En cada parte **predices** lo que va a ocurrir, lo **pruebas** y luego lees **por qué**. Las predicciones no cuentan para
  tu puntuación, así que di lo que piensas de verdad.

  Arrastra los tiradores redondos de la imagen o usa el deslizador. Si quieres un valor exacto, escríbelo en la casilla
  que hay junto al deslizador.
sections:
  - title: Tres cuadrados
    text: |
      Hay tres cuadrados sobre los lados de un triángulo rectángulo. Llamaremos *tronco* al mayor, el de la hipotenusa, y
      *ramas hijas* a los de los catetos. Puedes arrastrar el vértice superior del triángulo, y su ángulo seguirá siendo recto.
    tree: {b: 4/3, depth: 1, title: Tres cuadrados}
    view: -0.7,-0.1,1.7,2.3
    controls: [b, handles]
    measures: [widths, areas, right-angle]
    unit: 5cm
    questions:
      - predict: Vas a hacer que las dos hijas sean iguales. ¿Qué pasará con su área total?
        choices: [Disminuirá., Se mantendrá igual., Aumentará.]
        right: Se mantendrá igual.
      - ask: Arrastra el vértice hasta que las dos hijas sean iguales.
        goal: {b: 1}
        within: 0.01
        hint: El deslizador muestra la *asimetría*, que es el ancho de la hija izquierda dividido entre el de la derecha.
        explain: Ahora el triángulo es la mitad de un cuadrado.
      - ask: ¿Cuál es el área total de las dos hijas iguales?
        number: 25
        within: 0.1
        unit: cm²
        hint: Suma las dos áreas que muestra la imagen.
        explain: $12{,}5 + 12{,}5 = 25$. Al principio era $16 + 9 = 25$.
      - ask: Ahora haz que la hija menor tenga un área de unos 5 cm². Mientras lo haces, observa la otra hija.
        goal: {b: 2}
        within: 0.06
        hint: Arrastra el vértice hacia la derecha, hasta que el área esté entre 4,8 y 5,2 cm².
        explain: La otra hija tiene unos 20 cm², así que el total vuelve a ser 25 cm².
      - ask: Otro tronco mide 13 cm de ancho, y una de sus hijas mide 12 cm de ancho. ¿Cuánto mide de ancho la otra hija?
        number: 5
        unit: cm
        hint: Lo que se suma son las áreas. Calcula las dos áreas que conoces.
        explain: Su área es $169 - 144 = 25$ cm², y $\sqrt{25} = 5$.
    explain: |
      Esté donde esté el vértice, las dos hijas juntas tienen el área del tronco. Este es el **teorema de Pitágoras**:

      $$\text{izquierda}^2 + \text{derecha}^2 = \text{tronco}^2$$

      ¿Por qué tiene que ser así? Corta el triángulo en dos, en vertical desde su vértice superior. Las dos partes tienen la
      misma forma que el triángulo entero: son semejantes a él. Por eso, cada uno de los tres triángulos es la misma fracción
      del cuadrado construido sobre su lado más largo. Las dos partes suman el triángulo entero, así que sus cuadrados suman
      el cuadrado de este.

  - title: Sigue el vértice
    text: |
      Esta vez, el vértice superior dibuja una línea al moverse. El tronco sigue midiendo 5 cm de ancho.
    tree: {depth: 1, title: La trayectoria del vértice}
    view: -0.7,-0.1,1.7,2.3
    controls: [b, handles]
    measures: [widths, right-angle]
    unit: 5cm
    trace: corner
    questions:
      - predict: ¿Qué dibujará el vértice al moverse hacia la derecha?
        choices: [Una línea recta, Un arco de circunferencia, Una curva cada vez más cerrada]
        right: Un arco de circunferencia
      - ask: Arrastra el vértice hacia la derecha todo lo que puedas.
        goal: {b: 10}
        within: 1
        hint: Sigue la curva hacia abajo, hasta que la asimetría sea 10.
      - ask: ¿A qué distancia está el vértice del punto medio del lado superior del tronco?
        number: 2.5
        within: 0.05
        unit: cm
        hint: ¿Es igual la distancia en toda la trayectoria? La trayectoria se dirige al extremo de ese lado.
        explain: Es la mitad del ancho del tronco, en toda la trayectoria.
    explain: |
      El vértice se mueve sobre una circunferencia, y el lado superior del tronco es su diámetro. Para ver por qué, gira media
      vuelta una copia del triángulo y une los dos para formar un rectángulo. Las diagonales de un rectángulo son iguales y se
      cortan en su punto medio. Una de ellas es el lado superior del tronco, y la otra parte del vértice.

  - title: ¿Importa el ángulo?
    text: |
      Toma dos hijas de 1 cm de ancho cada una y únelas por el vértice superior, como una puerta en su bisagra. El tronco
      debe encajar en el hueco que queda entre ellas.
    tree: {depth: 1}
    measures: [areas, apex]
    # Each view is 3.6 cm wide in its own tree's unit, so that all three pictures have one scale.
    trees:
      - {title: Ángulo superior de 60°, angle: 120, v: 2, unit: 1cm, view: "-1.3,-0.25,2.3,3.35"}
      - {title: Ángulo superior de 90°, angle: 90, unit: 1.41421356cm, view: "-0.772792,-0.176777,1.772792,2.368808"}
      - {title: Ángulo superior de 120°, angle: 60, v: 2/3, unit: 1.73205081cm, view: "-0.53923,-0.144338,1.53923,1.934123"}
    questions:
      - predict: Abre el ángulo superior de 90° a 120°. ¿Cómo será el área del tronco, comparada con el área total de las hijas?
        blind: true
        choices: [Será menor., Será igual., Será mayor.]
        right: Será mayor.
      - ask: Con 120°, ¿cuánta más área tiene el tronco que sus dos hijas juntas?
        number: 1
        unit: cm²
        hint: Lee las tres áreas de la última imagen.
        explain: $3 - (1 + 1) = 1$. Con 60°, al tronco le falta 1 cm².
      - ask: Los lados de un triángulo miden 6, 7 y 9. ¿Cuánto mide su ángulo mayor?
        choices: [Menos de 90°, Exactamente 90°, Más de 90°]
        right: Menos de 90°
        hint: Compara $6^2 + 7^2$ con $9^2$ y busca la imagen que corresponde.
        explain: $6^2 + 7^2 = 85$, y $9^2 = 81$ es menor, como en la primera imagen.
    explain: |
      Un ángulo más abierto necesita un tronco más ancho. Por eso las áreas coinciden con un único ángulo, el de 90°. Así
      tenemos un criterio: con solo los tres lados, puedes saber si un triángulo es rectángulo.

  - title: Hazlo otra vez
    text: |
      Dale a cada hija sus propias dos hijas, sobre un triángulo de la misma forma. El tronco está en la *profundidad* 0; sus
      hijas, en la profundidad 1, y los cuatro cuadrados nuevos, en la profundidad 2.
    tree: {b: 4/3, depth: 2, title: El árbol 3–4–5}
    controls: ["depth:0..12"]
    measures: [areas]
    unit: 5cm
    questions:
      - predict: Cada profundidad tiene más cuadrados que la anterior, pero son más pequeños. ¿Qué pasa con el área total de cada profundidad?
        choices: [Disminuye y se acerca a cero., Se mantiene igual., Aumenta.]
        right: Se mantiene igual.
      - ask: ¿Cuál es el área total de los cuatro cuadrados de la profundidad 2?
        number: 25
        unit: cm²
        hint: Aplica el teorema al cuadrado de 16 cm², y otra vez al cuadrado de 9 cm².
        explain: El 16 se reparte en 10,24 y 5,76, y el 9, en 5,76 y 3,24.
      - ask: Haz crecer el árbol hasta que su última profundidad tenga 1024 cuadrados.
        goal: {depth: 10}
        hint: Cada profundidad tiene el doble de cuadrados que la anterior.
        explain: $2^{10} = 1024$.
      - ask: Ese árbol tiene cuadrados en todas las profundidades, de la 0 a la 10. ¿Cuánto suman *todas* sus áreas?
        number: 275
        unit: cm²
        hint: Cuenta las profundidades y no olvides el tronco.
        explain: Hay 11 profundidades, y $11 \times 25 = 275$.
    explain: |
      Cada cuadrado tiene la misma área que sus dos hijas juntas. Por eso cada profundidad tiene el área del tronco, y puedes
      sumar 2047 cuadrados sin medir ninguno.

  - title: Un reto para casa
    text: |
      En este árbol las hijas son iguales y el tronco tiene área 1. Así que cada nueva profundidad añade un área de 1.
    tree: {depth: 3, title: El árbol de Pitágoras}
    controls: ["depth:0..25"]
    view: -2.75,-1.25,3.75,5.25
    questions:
      - predict: Si el árbol crece sin fin, ¿llegará a ser demasiado grande para esta imagen?
        choices: ["Sí, tarde o temprano", "No, nunca"]
        right: No, nunca
      - ask: El árbol nunca se sale de un rectángulo de 6 de ancho y 4 de alto. Hazlo crecer hasta la primera profundidad en la que todos sus cuadrados sumen *más* área que ese rectángulo.
        goal: {depth: 24}
        hint: Con profundidad 0 los cuadrados suman 1, y con profundidad 1 suman 2.
        explain: El área del rectángulo es 24, y las profundidades de la 0 a la 24 suman 25.
      - ask: ¿Cómo pueden caber todos?
        choices: [El teorema falla con cuadrados muy pequeños., Los cuadrados se superponen., Algunos cuadrados quedan fuera del rectángulo.]
        right: Los cuadrados se superponen.
        hint: Aumenta la profundidad desde 3, de uno en uno, y observa el centro de la copa.
    explain: |
      La suma de las áreas crece sin fin, pero el papel que cubre el árbol no. Cada vez más cuadrados quedan encima de otros.

      Albert Bosman dibujó este árbol en 1942. La galería de [árboles pitagóricos](pythagorean.yaml), en inglés, cambia la forma
      del triángulo y de los cuadrados, como en *Leonardo vindicated*, de Ruta, Mio y Damiani.

guide:
  aims: |
    Para estudiantes de 13 a 15 años que conozcan los cuadrados de los números y las raíces cuadradas. Van a:

    - ver el teorema de Pitágoras como una relación entre áreas, y usarlo para hallar un lado;
    - descubrir que el vértice del ángulo recto está en una circunferencia, y que el teorema falla con cualquier otro ángulo;
    - aplicar el teorema muchas veces, para sumar cuadrados que no pueden medir.
  timing: |
    Unos 45 minutos, con una pantalla por pareja. Haz que la clase vote cada predicción antes de que nadie la pruebe.

    | Parte | Minutos |
    |---|---|
    | Tres cuadrados | 12 |
    | Sigue el vértice | 7 |
    | ¿Importa el ángulo? | 8 |
    | Hazlo otra vez | 10 |
    | Un reto para casa, que puede quedar como tarea | 8 |
  mistakes: |
    - **Sumar anchos.** Quien responde 1 cm para el tronco de 13 cm ha restado anchos. Pregúntale si 4 y 3 suman 5.
    - **Quedarse en el área.** A la respuesta 25 en esa pregunta todavía le falta la raíz cuadrada.
    - **Olvidar el tronco.** Las profundidades de la 0 a la 10 son once. Este error da 250 cm², y profundidad 25 en el reto.
    - **Tomar una medición por una demostración.** Las etiquetas se redondean a tres cifras y solo muestran los casos que se han probado. Dibuja en la pizarra el corte de la primera explicación.
  notes: |
    La hija mayor queda siempre a la izquierda, así que el vértice solo dibuja una parte de su semicircunferencia. Pregunta cómo tiene que ser el resto.
