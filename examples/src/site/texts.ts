export type Language = 'en' | 'de' | 'ar';
export type Planet = 'mars' | 'venus';

export interface Article {
  readonly title: string;
  readonly text: string;
}

interface Texts extends Record<Planet | 'home' | 'about' | 'tickets' | 'thanks', Article> {
  /** The language's own name, for the menu. */
  readonly name: string;
  readonly news?: Article;
  readonly email: string;
  readonly reserve: string;
  readonly badEmail: string;
  readonly notFound: Article;
  readonly failure: Article;
}

export const TEXTS: Record<Language, Texts> = {
  en: {
    name: 'English',
    home: { title: 'Planetarium', text: 'See the planets up close.' },
    about: { title: 'About us', text: 'We show the night sky every day.' },
    news: { title: 'News', text: 'The dome has a new projector.' },
    mars: { title: 'Mars', text: 'The red planet has two moons.' },
    venus: { title: 'Venus', text: 'The hottest planet has no moon.' },
    tickets: { title: 'Tickets', text: 'Reserve a seat for the next show.' },
    thanks: { title: 'Thank you', text: 'This is an example, so nothing was reserved.' },
    email: 'Email',
    reserve: 'Reserve',
    badEmail: 'That is no email address.',
    notFound: { title: 'No such page', text: 'Try one of the links above.' },
    failure: { title: 'Something went wrong', text: 'Please try again.' },
  },
  de: {
    name: 'Deutsch',
    home: { title: 'Planetarium', text: 'Die Planeten aus der Nähe.' },
    about: { title: 'Über uns', text: 'Wir zeigen jeden Tag den Nachthimmel.' },
    news: { title: 'Neuigkeiten', text: 'Die Kuppel hat einen neuen Projektor.' },
    mars: { title: 'Mars', text: 'Der rote Planet hat zwei Monde.' },
    venus: { title: 'Venus', text: 'Der heißeste Planet hat keinen Mond.' },
    tickets: { title: 'Karten', text: 'Reservieren Sie einen Platz für die nächste Vorstellung.' },
    thanks: { title: 'Vielen Dank', text: 'Dies ist ein Beispiel, also wurde nichts reserviert.' },
    email: 'E-Mail',
    reserve: 'Reservieren',
    badEmail: 'Das ist keine E-Mail-Adresse.',
    notFound: { title: 'Seite nicht gefunden', text: 'Versuchen Sie einen der Links oben.' },
    failure: { title: 'Etwas ist schiefgegangen', text: 'Bitte versuchen Sie es noch einmal.' },
  },
  ar: {
    name: 'العربية',
    home: { title: 'القبة الفلكية', text: 'شاهد الكواكب عن قرب.' },
    about: { title: 'من نحن', text: 'نعرض سماء الليل كل يوم.' },
    mars: { title: 'المريخ', text: 'للكوكب الأحمر قمران.' },
    venus: { title: 'الزهرة', text: 'أشد الكواكب حرارة ليس له قمر.' },
    tickets: { title: 'التذاكر', text: 'احجز مقعدًا للعرض القادم.' },
    thanks: { title: 'شكرًا لك', text: 'هذا مثال، ولم يتم حجز أي شيء.' },
    email: 'البريد الإلكتروني',
    reserve: 'احجز',
    badEmail: 'هذا ليس عنوان بريد إلكتروني.',
    notFound: { title: 'الصفحة غير موجودة', text: 'جرّب أحد الروابط أعلاه.' },
    failure: { title: 'حدث خطأ', text: 'يرجى المحاولة مرة أخرى.' },
  },
};
